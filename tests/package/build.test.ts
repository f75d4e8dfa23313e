// `docroute build` in a project that has none of the optional peers.
import assert from "node:assert/strict";
import { join } from "node:path";
import { EVERY_RUNNER, toolSource } from "../support/built.ts";
import { projectWith } from "../support/package.ts";
import { inFolder, run, slowTest, succeed } from "../support/process.ts";

const TOOL = toolSource(
  'await createRouter({ ...settings, plugins: [config({ files: ["t.toml"] }), mcp(), prompts()] }).main();',
  'import { config } from "docroute/config"; import { mcp } from "docroute/mcp"; import { prompts } from "docroute/prompts";\n' +
    'try { require("extra"); } catch { /* Any package may have an optional import. */ }',
);

const STRANGERS_FILES = {
  "toml/t.toml": "",
  "toml/node_modules/extra/index.js": 'console.log("loaded");',
  "toml/other.toml": "a = 1",
  "toml/node_modules/confbox/toml.js": 'console.log("loaded"); export const parseTOML = () => ({});',
};

slowTest("a built tool says which optional peer it lacks, and takes none from the current folder", () => {
  const project = projectWith({ "cli.ts": TOOL });
  for (const flags of [[], ["--js"]]) {
    succeed(["node", "node_modules/docroute/bin/docroute.js", "build", "cli.ts", ...flags], { cwd: project });
  }
  const tools = [[join(project, "dist/t")], ...EVERY_RUNNER.map((runner) => [...runner, join(project, "dist/t.js")])];
  return inFolder(STRANGERS_FILES, (cwd) => {
    for (const tool of tools) {
      assert.equal(succeed([...tool, "hi", "Ada"], { cwd }), "hi Ada\n");
      assert.match(run([...tool, "mcp"], { cwd, input: "" }).stderr, /^t: mcp needs the package \S+, which is not/);
      const { stdout, stderr } = run([...tool, "hi", "Ada", "--config=other.toml"], { cwd: join(cwd, "toml") });
      assert.equal(stdout, "hi Ada\n", tool[0]);
      assert.match(stderr, /needs the package "confbox", which is not installed/);
    }
  });
});
