// A tool with `prompts()`, with and without the optional package.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { talk } from "../programs/prompts.ts";
import { projectWith } from "../support/package.ts";
import { needs, root, slowTest, succeed } from "../support/process.ts";

const TOOL = `import { createRouter } from "docroute";
import { prompts } from "docroute/prompts";
const commands = [{ usage: "Usage: t <name>", handler: ({ name }, { stdout }) => stdout.write("ran " + name + "\\n") }];
createRouter({ name: "t", commands, plugins: [prompts()] }).main();
`;

const UNBUNDLED = [["node", "tool.js"], ["bun", "tool.js"], ["deno", "run", "--allow-env", "tool.js"]];
const NOT_INSTALLED = /^t: cannot ask .*@clack\/prompts is not installed\nt: missing <name>\n[^]*ended 2$/;

/** Gives the commands that start each bundle, and leaves nothing for them to find at run time. */
function bundle(cwd) {
  const esbuild = ["esbuild", "--bundle", "--platform=node", "tool.js"];
  succeed(["bun", "build", "--compile", "tool.js", "--outfile=plain"], { cwd });
  succeed("bun build --compile --minify --splitting --bytecode --format=esm tool.js --outfile=quick".split(" "), {
    cwd,
  });
  succeed([...esbuild, "--format=esm", "--outfile=out.mjs"], { cwd });
  succeed([...esbuild, "--format=cjs", "--outfile=out.cjs"], { cwd });
  rmSync(join(cwd, "node_modules"), { recursive: true });
  return [["./plain"], ["./quick"], ["node", "out.mjs"], ["node", "out.cjs"]];
}

slowTest("a bundle holds @clack/prompts if that is installed", async () => {
  const cwd = projectWith({ "tool.js": TOOL });
  symlinkSync(join(root, "node_modules/@clack"), join(cwd, "node_modules/@clack"));
  for (const tool of bundle(cwd)) {
    assert.match(await talk(tool, cwd, "ask", [[/◆ +<name>/, "Ada\r"]]), /\$ t Ada\nran Ada\nended 0$/);
  }
}, needs("tmux"));

slowTest("without @clack/prompts, a tool bundles, runs, and says why it cannot ask", async () => {
  const cwd = projectWith({ "tool.js": TOOL });
  const check = async (tools) => {
    for (const tool of tools) {
      assert.equal(succeed([...tool, "Ada"], { cwd }), "ran Ada\n");
      assert.match(await talk(tool, cwd, "ask", []), NOT_INSTALLED);
    }
  };
  await check(UNBUNDLED);
  await check(bundle(cwd));
}, needs("tmux"));

slowTest("with nothing missing, the plugin is one small file that imports only the core", () => {
  const cwd = projectWith({ "tool.js": TOOL });
  const dist = join(cwd, "node_modules/docroute/dist");
  const entry = readFileSync(join(dist, "prompts.js"), "utf8");
  assert.ok(entry.length < 600, entry);
  assert.doesNotMatch(entry, /node:|process/);
  assert.deepEqual(entry.match(/import[ {"][^;]*/g).map((statement) => statement.match(/"(.*)"/)[1]), [
    "./core.chunk.js",
  ]);
  const others = readdirSync(dist).filter((name) => !/^(mod|prompts|core\.chunk)\.js/.test(name));
  for (const name of others) rmSync(join(dist, name), { recursive: true });
  for (const tool of UNBUNDLED) assert.equal(succeed([...tool, "Ada"], { cwd }), "ran Ada\n");
});
