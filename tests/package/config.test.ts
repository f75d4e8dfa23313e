// confbox is an optional peer, so a tool must run and bundle with it and without it.
import assert from "node:assert/strict";
import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { projectWith } from "../support/package.ts";
import { root, run, slowTest, succeed } from "../support/process.ts";

const FILES = {
  "tool.ts": readFileSync(join(root, "tests/fixtures/process/config.ts"), "utf8"),
  "a.json": '{ "to": "x" }',
  "a.jsonc": '{ "to": "x", }',
  "a.toml": 'to = "x"',
  "a.yaml": "to: x",
};

const ESBUILD = ["esbuild", "tool.ts", "--platform=node", "--format=esm"];

function check(command, cwd, hasConfbox) {
  for (const [file, format] of [["a.json"], ["a.jsonc"], ["a.toml", "TOML"], ["a.yaml", "YAML"]]) {
    const stderr = `t: ${file}: reading ${format} needs the package "confbox", which is not installed\n` +
      "To go on without the file, start t with --no-config in its place.\n";
    assert.deepEqual(
      run([...command, "deploy", "--config", file], { cwd }),
      hasConfbox || !format
        ? { code: 0, stdout: `x undefined ${file}\n`, stderr: "" }
        : { code: 2, stdout: "", stderr },
      command.join(" "),
    );
  }
}

for (const hasConfbox of [true, false]) {
  slowTest(`a tool that reads files runs and bundles ${hasConfbox ? "with" : "without"} confbox`, () => {
    const cwd = projectWith(FILES);
    const library = "node_modules/confbox";
    if (hasConfbox) cpSync(join(root, library), join(cwd, library), { recursive: true });
    succeed([...ESBUILD, "--outfile=tool.js"], { cwd });
    for (const runtime of [["node"], ["bun"], ["deno", "run", "--allow-read"]]) {
      check([...runtime, "tool.js"], cwd, hasConfbox);
    }

    succeed([...ESBUILD, "--bundle", "--minify", "--outfile=bundle.mjs"], { cwd });
    succeed(["bun", "build", "--compile", "tool.ts", "--outfile=plain"], { cwd });
    const fast = ["--minify", "--splitting", "--bytecode", "--format=esm"];
    succeed(["bun", "build", "--compile", ...fast, "tool.ts", "--outfile=fast"], { cwd });
    rmSync(join(cwd, "node_modules"), { recursive: true });
    for (const command of [["node", "bundle.mjs"], [join(cwd, "plain")], [join(cwd, "fast")]]) {
      check(command, cwd, hasConfbox);
    }
  });
}
