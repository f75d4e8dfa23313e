// What a tool imports: docroute by any name, other packages, and Deno's import maps.
import { gzipSync } from "node:zlib";
import assert from "node:assert/strict";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { EVERY_RUNNER, toolSource, withBuild } from "../support/built.ts";
import { slowTest } from "../support/process.ts";

const packageOf = (name, version, code, manifest = { type: "module" }) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, version, ...manifest }),
  [`node_modules/${name}/index.js`]: code,
});

const printing = (imports, expression) =>
  toolSource(
    `createRouter({ name: "t", commands: [{ usage: "Usage: t", handler: async () => console.log(${expression}) }] }).main();`,
    imports,
  );

function assertPrintsEverywhere({ cwd, mustBuild, start }, stdout) {
  mustBuild("--js");
  rmSync(join(cwd, "node_modules"), { recursive: true });
  for (const runner of EVERY_RUNNER) {
    assert.deepEqual(start([...runner, "dist/t.js"]), { code: 0, stdout, stderr: "" }, runner[0]);
  }
}

/** Every start reads these files. Lower this as their size falls. */
const START_CEILING_BYTES = 18 * 1024;

slowTest("every name for docroute, in a plugin too, leads to one copy", () =>
  withBuild({
    ...packageOf("docroute", "0.1.0", "export class CliError {}"),
    ...packageOf("plugin", "1.0.0", 'export { CliError } from "docroute";'),
    ...packageOf("plugin/node_modules/docroute", "0.0.1", "export class CliError {}"),
    "deno.json": '{ "imports": { "framework": "npm:docroute@^0.1" } }',
    "cli.ts": printing(
      `import { CliError } from "docroute"; import { CliError as A } from "npm:docroute@0.1"; import { CliError as B } from "plugin";
import { CliError as C } from "framework"; import { config } from "framework/config";`,
      "[A, B, C].every((each) => each === CliError) && CliError.prototype instanceof Error, config({ files: [] }).name",
    ),
  }, (project) => assertPrintsEverywhere(project, "true config\n")));

slowTest("a Deno project's import map and npm: specifiers are followed", () =>
  withBuild({
    ...packageOf("one", "1.2.0", 'export default "one";'),
    "node_modules/one/deep.js": 'export default "deep";',
    ...packageOf("@jsr/std__two", "2.0.0", 'export default "two";'),
    "deno.jsonc": `{ // A comment.
      "imports": { "@/": "./lib/", "one": "npm:one@^1", "uno": "npm:one@1", "@std/two": "jsr:@std/two@2", "x": "./x.ts" },
      "scopes": { "./lib/": { "x": "./lib/x.ts" } },
    }`,
    "x.ts": 'export default "outer";',
    "lib/x.ts": 'export default "inner";',
    "lib/a.ts": 'export { default } from "x";',
    "cli.ts": printing(
      `import a from "@/a.ts"; import x from "x"; import b from "one"; import c from "uno/deep.js"; import d from "npm:one@1.2";
import e from "@std/two";`,
      "a, x, b, c, d, e",
    ),
  }, (project) => assertPrintsEverywhere(project, "inner outer one deep one two\n")));

slowTest("what Bun cannot resolve is named, with what to do", async () => {
  const reasons = {
    "npm:absent@1": /"npm:absent@1" is not in node_modules; put "nodeModulesDir": "auto"/,
    "mapped": /"jsr:@std\/absent@1" is not in node_modules; run "npx jsr add @std\/absent"/,
    "npm:one@2": /"npm:one@2" is 1.2.0 in node_modules/,
    "https://example.invalid/x.ts": /Bun cannot bundle "https:\/\/example.invalid\/x.ts"/,
    "gone": /"gone" leads to .*gone.ts, which is missing/,
  };
  const files = {
    ...packageOf("one", "1.2.0", ""),
    "deno.json": '{ "importMap": "maps/map.json" }',
    "maps/map.json": '{ "imports": { "mapped": "jsr:@std/absent@1", "gone": "./gone.ts" } }',
    "cli.ts": toolSource(undefined, Object.keys(reasons).map((specifier) => `import "${specifier}";`).join("\n")),
  };
  await withBuild(files, ({ build }) => {
    const { code, stderr } = build("--js");
    assert.equal(code, 1);
    for (const [index, reason] of Object.values(reasons).entries()) {
      assert.match(stderr, new RegExp(`^cli.ts:${index + 2}:8: ${reason.source}`, "m"));
    }
  });
});

/** Makes any use of `process` fail, and then starts the tool. */
const WITHOUT_PROCESS = `Object.defineProperty(globalThis, "process", { get() { throw new Error("touched"); } });
await import("./dist/t.js");
`;

slowTest("a CommonJS package works, and costs a start no node: module", () =>
  withBuild({
    ...packageOf("old", "1.0.0", 'module.exports = require("path").join("a", "b");', {}),
    "guard.mjs": WITHOUT_PROCESS,
    "cli.ts": toolSource(
      `settings.commands.push({ usage: "Usage: t", handler: async () => console.log((await import("old")).default) });
if (import.meta.main) await createRouter(settings).main();`,
    ),
  }, (project) => {
    assertPrintsEverywhere(project, "a/b\n");
    assert.equal(project.start(["deno", "run", "guard.mjs", "hi", "Ada"]).stdout, "hi Ada\n");

    const read = (name) => readFileSync(join(project.cwd, "dist", name), "utf8");
    const atStart = new Set(["t.js"]);
    for (const name of atStart) {
      for (const [, specifier] of read(name).matchAll(/(?:from|import)\s*"([^"]+)"/g)) {
        assert.match(specifier, /^\.\/t-/);
        atStart.add(specifier.slice(2));
      }
    }
    assert.equal(atStart.size, 2);
    const bytes = gzipSync([...atStart].map(read).join("")).length;
    assert.ok(bytes <= START_CEILING_BYTES, `${bytes} bytes`);
    assert.ok(![...atStart].some((name) => read(name).includes("function readUsage(")));
  }));

slowTest("the optional peers are those of the project", () =>
  withBuild({
    ...packageOf("confbox", "0.3.0", 'export const parseTOML = () => ({ to: "the project\'s" });', {
      type: "module",
      exports: { "./toml": "./index.js" },
    }),
    "t.toml": 'to = "docroute\'s"',
    "cli.ts": toolSource(
      `const usage = "Usage: t [--to=<x>]\\n\\nOptions:\\n  --to=<x>  Where.";
createRouter({ name: "t", plugins: [config({ files: ["t.toml"] })], commands: [{ usage, handler: (args) => console.log(args.to) }] }).main();`,
      'import { config } from "docroute/config";',
    ),
  }, (project) => assertPrintsEverywhere(project, "the project's\n")));
