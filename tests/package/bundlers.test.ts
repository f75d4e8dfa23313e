import assert from "node:assert/strict";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { rollup } from "rollup";
import { projectWith } from "../support/package.ts";
import { root, run, slowTest, succeed } from "../support/process.ts";

const TOOL = readFileSync(join(root, "tests/fixtures/bundled.js"), "utf8");

// A bundler writes into out/, and gives the commands that start what it wrote.
const binary = (...flags) => (cwd) => {
  succeed(["bun", "build", "--compile", ...flags, "tool.js", "--outfile", "out/tool"], { cwd });
  return [[join(cwd, "out/tool")]];
};
const script = (bundler, file, runtimes) => (cwd) => {
  succeed([...bundler, "tool.js", `--outfile=out/${file}`], { cwd });
  return runtimes.map((runtime) => [runtime, `out/${file}`]);
};
const rolledUp = (format, exportConditions, runtimes) => async (cwd) => {
  const graph = await rollup({
    input: join(cwd, "tool.js"),
    plugins: [nodeResolve({ exportConditions })],
    onwarn: ({ message }) => assert.fail(message),
  });
  const extension = format === "cjs" ? "cjs" : "mjs";
  const names = { entryFileNames: `tool.${extension}`, chunkFileNames: `[hash].${extension}` };
  await graph.write({ dir: join(cwd, "out"), format, ...names });
  return runtimes.map((runtime) => [runtime, `out/tool.${extension}`]);
};

const ESBUILD = ["esbuild", "--bundle", "--platform=node"];
const BUNDLERS = {
  "bun build --compile": binary(),
  "bun build --compile --bytecode": binary("--bytecode"),
  "bun build --compile, with the flags of the docs": binary("--minify", "--splitting", "--bytecode", "--format=esm"),
  "bun build --format=cjs": script(["bun", "build", "--format=cjs"], "tool.cjs", ["bun", "node"]),
  "bun build --format=cjs --target=bun": script(["bun", "build", "--format=cjs", "--target=bun"], "tool.cjs", ["bun"]),
  "bun build --target=node": script(["bun", "build", "--target=node"], "tool.mjs", ["node"]),
  "esbuild, as a module": script([...ESBUILD, "--format=esm", "--minify"], "tool.mjs", ["node", "bun", "deno"]),
  "esbuild, as CommonJS": script([...ESBUILD, "--format=cjs"], "tool.cjs", ["node", "bun"]),
  "rollup": rolledUp("es", ["node"], ["node", "deno"]),
  "rollup, as CommonJS": rolledUp("cjs", ["node"], ["node"]),
  "rollup, with the bun condition": rolledUp("es", ["bun"], ["bun", "node"]),
};

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  slowTest(`a tool works through ${name}`, async () => {
    const cwd = projectWith({ "tool.js": TOOL });
    const commands = await bundle(cwd);
    // Nothing may be left for the bundle to find at run time.
    rmSync(join(cwd, "node_modules"), { recursive: true });
    for (const command of commands) {
      const t = (...words) => run([...command, ...words], { cwd });
      assert.deepEqual(t("add", "a", "b", "--depth", "2"), { code: 0, stdout: "a,b 2\n", stderr: "" });
      assert.deepEqual(t("add", "a", "--deph"), {
        code: 2,
        stdout: "",
        stderr: "t: unknown option --deph; did you mean --depth?\n\nUsage:\n  t add [--depth=<n>] <file>...\n" +
          '\nRun "t add --help" for more.\n',
      });
      assert.match(succeed([...command, "--help"], { cwd }), /^Commands:\n {2}add +Add files\.$/m);
      assert.deepEqual(t("fail"), { code: 3, stdout: "", stderr: "t: no luck\n" });
      assert.match(t("crash").stderr, /^t: out of the blue\nTypeError: out of the blue\n +at /);
      assert.match(t("completion", "__reply", "bash", "t a").stdout, /\0add\0$/);
    }
  });
}

slowTest("a bundle leaves out what its tool does not import", async () => {
  const parts = { createRouter: /has no handler function/, createParser: /disableHelp/, CliError: /"CliError"/ };
  for (const name of ["createParser", "CliError"]) {
    const cwd = projectWith({ "tool.js": `import { ${name} } from "docroute";\nconsole.log(${name}.length);` });
    assert.match(readFileSync(join(cwd, "node_modules/docroute/dist/core.chunk.js"), "utf8"), parts.createRouter);
    for (const bundler of ["bun build --target=node", "esbuild, as a module", "rollup"]) {
      await BUNDLERS[bundler](cwd);
      const code = readFileSync(join(cwd, "out/tool.mjs"), "utf8");
      assert.deepEqual(Object.keys(parts).filter((part) => parts[part].test(code)), [name], bundler);
    }
  }
});

slowTest("only a tool that imports docroute/output holds any of it", () => {
  const tool = `import { createRouter } from "docroute";
import { mcp } from "docroute/mcp";
const commands = [{ usage: "Usage: t list [--json]", handler }];
createRouter({ name: "t", commands, plugins: [mcp()], completion: () => import("docroute/completion") }).main();`;
  for (
    const [start, isHeld] of [
      ["function handler() {}", false],
      ['import { dataHandler } from "docroute/output";\nconst handler = dataHandler(() => []);', true],
    ]
  ) {
    const cwd = projectWith({ "tool.js": `${start}\n${tool}` });
    // This bundle is not shaken, so it has every file that the tool could load.
    succeed([...ESBUILD, "--format=esm", "--tree-shaking=false", "tool.js", "--outfile=out.mjs"], { cwd });
    const code = readFileSync(join(cwd, "out.mjs"), "utf8");
    for (const part of [/dist\/output\.js/, /its value is circular/, /has no field/]) {
      assert.equal(part.test(code), isHeld, `${part}`);
    }
  }
});
