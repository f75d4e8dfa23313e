// What the build makes is held to the same tests as the source.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ENTRIES, installed, manifest } from "../support/package.ts";
import { root, run, slowTest, succeed, writeFiles } from "../support/process.ts";

/** The package does not export src/, so a suite that reaches into it cannot run there. */
const needsSource = (file) =>
  /"(\.\.\/)*src[/"]|support\/(docroute|findings|import_cases|short_path)\.ts/.test(
    readFileSync(join(root, file), "utf8"),
  );

const suitesIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true }).filter((name) => name.endsWith(".test.ts")).map((name) =>
    folder + name
  );

const SUITES = [...manifest.config.quick.split(" "), "./tests/limits/"].flatMap(suitesIn).filter((file) =>
  !needsSource(file)
);

/** A suite may name an entry by its path in this project. */
function withEntryFiles(cwd) {
  for (const entry of ENTRIES) {
    const file = entry === "docroute" ? "mod.ts" : `${entry.replace("docroute", "lib")}.ts`;
    writeFiles(cwd, { [file]: `export * from "${entry}";` });
  }
  return cwd;
}

slowTest("the built package passes the in-process suites on Bun", () => {
  for (const name of ["match/matching", "dispatch/run/router", "dispatch/completion/offers"]) {
    assert.ok(SUITES.includes(`./tests/${name}.test.ts`), name);
  }
  const { code, stderr } = run(["bun", "test", ...SUITES], { cwd: withEntryFiles(installed()) });
  assert.equal(code, 0, stderr);
  assert.match(stderr, /\d{3} pass\n 0 fail/);
});

slowTest("the built package passes the in-process suites on Deno", () => {
  const options = { cwd: withEntryFiles(installed()), env: { NO_COLOR: "1" } };
  assert.match(succeed(["deno", "test", "-A", "--no-check", ...SUITES], options), /\d{3} passed/);
});
