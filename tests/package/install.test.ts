import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { PROJECT, TSC_FLAGS } from "../fixtures/consumer.ts";
import { ENTRIES, gitUrl, manifest, tarball } from "../support/package.ts";
import { inFolder, run, slowTest, succeed } from "../support/process.ts";

function assertRuns(tool, cwd) {
  assert.equal(succeed([...tool, "add", "1", "2"], { cwd }), `1+2 ${ENTRIES.length}\n`);
  assert.deepEqual(run([...tool, "add", "1", "--fail"], { cwd }), { code: 1, stdout: "", stderr: "tool: failed\n" });
  assert.match(succeed([...tool, "--help"], { cwd }), /^Commands:\n {2}add/m);
  assert.match(succeed([...tool, "completion", "__reply", "bash", "tool a"], { cwd }), /\0add\0$/);
}

function assertBuilds(docroute, cwd) {
  succeed([...docroute, "build", "tool.ts", "--js"], { cwd });
  assertRuns(["node", "dist/tool.js"], cwd);
}

function assertWorksOnBun(cwd) {
  assertRuns(["bun", "tool.ts"], cwd);
  for (const flags of [[], ["--minify", "--splitting", "--bytecode", "--format=esm"]]) {
    succeed(["bun", "build", "--compile", ...flags, "tool.ts", "--outfile", "binary"], { cwd });
    assertRuns([join(cwd, "binary")], cwd);
  }
  assert.equal(succeed(["bun", "run", "--bun", "docroute", "check", "tool.ts"], { cwd }), "");
  assertBuilds(["bun", "run", "--bun", "docroute"], cwd);
}

function assertWorksEverywhere(cwd) {
  assert.deepEqual(readdirSync(join(cwd, "node_modules")).filter((name) => name[0] !== "."), ["docroute"]);
  assertRuns(["deno", "run", "--no-prompt", "tool.ts"], cwd);
  assertRuns(["node", "tool.js"], cwd);
  assertWorksOnBun(cwd);
  assert.equal(succeed([join(cwd, "node_modules/.bin/docroute"), "--version"], { cwd }), `${manifest.version}\n`);
  assertBuilds([join(cwd, "node_modules/.bin/docroute")], cwd);
  assertBuilds(["deno", "run", "-A", "npm:docroute"], cwd);
  succeed(["tsc", ...TSC_FLAGS, "tool.ts"], { cwd });
  succeed(["deno", "check", "tool.ts"], { cwd });
}

for (const [source, makeSpecifier] of [["the tarball", tarball], ["a git URL", gitUrl]]) {
  slowTest(`the package works from ${source}, added by npm and by Bun`, async () => {
    const specifier = makeSpecifier();
    await inFolder(PROJECT, (cwd) => (succeed(["npm", "install", specifier], { cwd }), assertWorksEverywhere(cwd)));
    await inFolder(PROJECT, (cwd) => (succeed(["bun", "add", specifier], { cwd }), assertWorksOnBun(cwd)));
  });
}
