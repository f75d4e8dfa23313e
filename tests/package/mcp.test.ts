import assert from "node:assert/strict";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { projectWith } from "../support/package.ts";
import { run, slowTest, succeed } from "../support/process.ts";

const TOOL = `import { createRouter } from "docroute";
import { mcp } from "docroute/mcp";
const commands = [{ usage: "Usage: t go", handler: () => console.log("gone") }];
createRouter({ name: "t", commands, plugins: [mcp()] }).main();
`;
const SCRIPTS = [["node"], ["bun", "--no-install"], ["deno", "run", "--no-prompt"]].map((each) => [...each, "tool.js"]);

slowTest("without its library, a tool runs and bundles, and mcp says what is missing", () => {
  const cwd = projectWith({ "tool.js": TOOL });
  succeed(["bun", "build", "--compile", "tool.js", "--outfile", "binary"], { cwd });
  succeed(["esbuild", "--bundle", "--platform=node", "--format=esm", "tool.js", "--outfile=bundle.js"], { cwd });
  for (const tool of [...SCRIPTS, [join(cwd, "binary")], ["node", "bundle.js"]]) {
    assert.equal(succeed([...tool, "go"], { cwd }), "gone\n");
    assert.deepEqual(run([...tool, "mcp"], { cwd }), {
      code: 1,
      stdout: "",
      stderr: "t: mcp needs the package @modelcontextprotocol/server, which is not installed\n",
    });
  }
});

slowTest("another command loads only the plugin's entry", () => {
  const cwd = projectWith({ "tool.js": TOOL });
  const dist = join(cwd, "node_modules/docroute/dist");
  for (const name of readdirSync(dist)) {
    if (!/^(mod|mcp|core\.chunk)\.js(\.map)?$/.test(name)) rmSync(join(dist, name), { recursive: true });
  }
  for (const tool of SCRIPTS) assert.equal(succeed([...tool, "go"], { cwd }), "gone\n");
});
