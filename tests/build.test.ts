// The build rewrites and splits the code, so what it makes is held to the same tests as the source.
import assert from "node:assert/strict";
import { cpSync, readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { bundleSizes } from "./support/bundle_size.ts";
import { withTarball } from "./support/package.ts";
import { inFolder, root, run, slowTest, succeed } from "./support/process.ts";

const SUITES = [
  "reading",
  "matching",
  "messages",
  "parser",
  "router",
  "large_tools",
  "schemas",
  "values",
  "limits",
  "completion",
]
  .map((name) => `./tests/${name}.test.ts`);

function withInstalled(files, body) {
  return withTarball((tarball) =>
    inFolder({ "package.json": '{ "type": "module" }', ...files }, (cwd) => {
      succeed(["npm", "install", tarball], { cwd });
      return body(cwd);
    })
  );
}

slowTest(
  "the built package passes the core's tests, in Bun's layout and in the other",
  () =>
    withInstalled({ "mod.ts": 'export * from "docroute";' }, (cwd) => {
      for (const folder of ["tests", "examples"]) cpSync(join(root, folder), join(cwd, folder), { recursive: true });
      for (const name of ["zod", "zod3", "valibot", "fast-check"]) {
        symlinkSync(join(root, "node_modules", name), join(cwd, "node_modules", name));
      }
      const onBun = run(["bun", "test", ...SUITES], { cwd });
      assert.match(onBun.stderr, /\d{3} pass\n 0 fail/);
      assert.match(
        succeed(["deno", "test", "-A", "--no-check", ...SUITES], { cwd, env: { NO_COLOR: "1" } }),
        /\d{3} passed/,
      );
    }),
);

const TOOL = `import { CliError, createRouter } from "docroute";
const usage = "Usage: t (add | rm) [-q] [--depth=<n>] <file>...\\n\\n-q, --quiet  Say less.\\n--depth=<n>  [default: 1]";
const handler = (args, { stdout }) => stdout.write(args.file + " " + args.quiet + " " + args.depth);
const fail = { usage: "Usage: t fail", handler: () => Promise.reject(new CliError("no luck", { exitCode: 3 })) };
const commands = [{ usage, handler }, fail, { name: "log", load: async () => ({ usage: "Usage: t log", handler() {} }) }];
await createRouter({ name: "t", commands }).main();
`;

slowTest(
  "on Bun, a plain tool's good command line, and its failure, read one file of the package",
  () =>
    withInstalled({ "tool.js": TOOL }, (cwd) => {
      const lib = join(cwd, "node_modules/docroute/lib");
      assert.match(run(["bun", "tool.js", "add"], { cwd }).stderr, /missing <file>/);
      // There, `require` is a global, and resolves from elsewhere.
      assert.match(run(["bun", "-e", 'await import("./tool.js")'], { cwd }).stderr, /missing command/);
      for (const name of readdirSync(lib)) if (name !== "bun.js") rmSync(join(lib, name), { recursive: true });
      assert.equal(succeed(["bun", "tool.js", "rm", "a", "-q", "b", "--depth", "2"], { cwd }), "a,b true 2");
      assert.equal(succeed(["bun", "tool.js", "log"], { cwd }), "");
      assert.deepEqual(run(["bun", "tool.js", "fail"], { cwd }), { code: 3, stdout: "", stderr: "t: no luck\n" });
      assert.match(run(["bun", "tool.js", "add"], { cwd }).stderr, /Cannot find module/);
    }),
);

slowTest("createRouter and Naval Fate do not grow", () =>
  withInstalled({}, (cwd) => {
    const { whole, start } = bundleSizes(cwd);
    assert.ok(start <= 10.5 * 1024 && whole <= 20 * 1024, JSON.stringify({ whole, start }));
  }));
