// Programs that were written against a release compile and run with today's built package.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { installed } from "../support/package.ts";
import { root, run, slowTest, succeed, writeFiles } from "../support/process.ts";
import { RELEASES } from "../support/releases.ts";
import { fromPackage } from "../support/runtimes.ts";
import { oldestTypeScript } from "../support/typescript.ts";

for (const { name, folder } of RELEASES) {
  slowTest(`the programs of ${name} compile`, () => void succeed(["tsc", "-p", join(installed(), folder)]));

  // The other programs need Node's types, which are written for a later compiler.
  slowTest(`the type tests of ${name} pass on TypeScript 5.4`, () => {
    const cwd = join(installed(), folder, "types");
    const compilerOptions = { lib: ["es2023", "dom"], types: [] };
    writeFiles(cwd, {
      "oldest.json": JSON.stringify({ extends: "../tsconfig.json", compilerOptions, include: ["."] }),
    });
    succeed(["node", join(oldestTypeScript(), "bin/tsc"), "-p", "oldest.json"], { cwd });
  });

  const programs = JSON.parse(readFileSync(join(root, folder, "programs.json"), "utf8"));
  for (const { entry, env, files = {}, runs } of programs) {
    fromPackage(["deno", "bun", "node"], `${entry} of ${name} runs as it did`, `${folder}/${entry}`, (tool, cwd) => {
      writeFiles(cwd, files);
      for (const expected of runs) {
        const { code, stdout, stderr } = run([...tool, ...expected.argv], { cwd, env });
        const context = `${expected.argv.join(" ")}\n${stdout}${stderr}`;
        assert.equal(code, expected.code, context);
        // Output that holds a path or a commit's hash is not recorded.
        if ("stdout" in expected) assert.equal(stdout, expected.stdout, context);
      }
    });
  }
}
