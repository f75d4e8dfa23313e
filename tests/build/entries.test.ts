// Any way to write an entry builds, and gives the same tool.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { BUILD, EVERY_RUNNER, toolSource, withBuild } from "../support/built.ts";
import { run, slowTest } from "../support/process.ts";

const HI = { code: 0, stdout: "hi Ada\n", stderr: "" };

/** Any command line leaves a file, through the middleware or through the handler. */
const TELLTALE = `import { writeFileSync } from "node:fs";
import { createRouter } from "docroute";
const settings = {
  name: "t",
  middleware: [(_, next) => (writeFileSync("ran", ""), next())],
  commands: [{ usage: "Usage: t [<name>]", handler: (args) => (writeFileSync("ran", ""), console.log(GREETING, args.name)) }],
};
`;
const GREETING = 'const GREETING = "hi";\n';
const ending = (code) => ({ "cli.ts": `${TELLTALE}${GREETING}${code}\n` });

const ENTRIES = {
  "awaits main": ending('await createRouter(settings).main();\nwriteFileSync("ran", "");'),
  "has constants below main": { "cli.ts": `${TELLTALE}createRouter(settings).main();\n${GREETING}` },
  "asks import.meta.main": ending("const router = createRouter(settings);\nif (import.meta.main) await router.main();"),
  "compares its path": ending(
    "if (process.argv[1] === (await import('node:url')).fileURLToPath(import.meta.url)) createRouter(settings).main();",
  ),
  "makes its router later, in a function": ending(
    "async function start() { await new Promise((done) => setTimeout(done, 20)); createRouter(settings).main(); }\nstart();",
  ),
  "exits with what run gives": ending("process.exit(await createRouter(settings).run(process.argv.slice(2)));"),
  "keeps a timer": ending(
    "const timer = setInterval(() => {}, 9);\nawait createRouter(settings).main();\nclearInterval(timer);",
  ),
  "makes two routers": ending(
    'const router = createRouter(settings);\ncreateRouter({ name: "u", commands: [] });\nrouter.main();',
  ),
  "imports its router": {
    "cli.ts": '#!/usr/bin/env bun\nimport { router } from "./router.ts";\nawait router.main();\n',
    "router.ts": `${TELLTALE}${GREETING}export const router = createRouter(settings);
if (import.meta.main) console.log("not the entry");`,
  },
};

/** Whether the tool starts without the chunk that reads texts, and so from what the build prepared. */
function withoutReader(dist) {
  const readers = readdirSync(dist).filter((name) =>
    readFileSync(join(dist, name), "utf8").includes("function readApp(")
  );
  assert.equal(readers.length, 1);
  run(["rm", join(dist, readers[0])]);
}

for (const [name, files] of Object.entries(ENTRIES)) {
  slowTest(`an entry that ${name} is prepared, and no handler runs`, () =>
    withBuild(files, ({ cwd, build, start }) => {
      const { code, stderr } = build("--js");
      assert.equal(code, 0, stderr);
      assert.doesNotMatch(stderr, /did not call/);
      assert.ok(!existsSync(join(cwd, "ran")));
      withoutReader(join(cwd, "dist"));
      for (const runner of EVERY_RUNNER) assert.deepEqual(start([...runner, "dist/t.js", "Ada"]), HI, runner[0]);
      assert.ok(existsSync(join(cwd, "ran")));
    }));
}

slowTest("a CommonJS entry builds", () =>
  withBuild({
    "cli.cjs": toolSource("if (require.main === module) createRouter(settings).main();")
      .replace(/^import (.*) from (.*);/, "const $1 = require($2);"),
  }, ({ start }) => {
    assert.equal(start([...BUILD, "cli.cjs", "--js"]).code, 0);
    for (const runner of EVERY_RUNNER) assert.deepEqual(start([...runner, "dist/t.js", "hi", "Ada"]), HI, runner[0]);
  }));

const SAME = {
  "cli.ts": `import { CliError, createRouter } from "docroute";
import icon from "./icon.bin" with { type: "file" };
import usage from "./text.usage.txt" with { type: "text" };
import { Broken as Other } from "./other.ts";
class Broken extends Error {}
export const shared = "shared with the entry";
function explode() { throw new Broken("boom"); }
const router = createRouter({
  name: "t",
  options: \`--at=<place>  Where [default: \${process.env.PLACE}].\`,
  commands: [
    { usage, handler: (args, { globals }) => console.log(args.word, globals.at, process.env.NODE_ENV, \`\${import.meta.main}\`) },
    { usage: "Usage: t names", handler: () => console.log(Broken.name, Other.name, CliError.name, explode.name) },
    { usage: "Usage: t crash", handler() { explode(); console.log("unreached"); } },
    { usage: "Usage: t icon", handler: async () => console.log((await import("node:fs")).readFileSync(new URL(icon, import.meta.url), "utf8")) },
    { name: "lazy", load: () => import("./lazy.ts") },
  ],
});
if (import.meta.main) router.main();
`,
  "icon.bin": "pixels",
  "other.ts": "export class Broken extends Error {}\n",
  "text.usage.txt": "Usage: t say <word>\n",
  "lazy.ts": `import { shared } from "./cli.ts";
export const usage = \`Usage: t lazy [--to=<x>]\n\nOptions:\n  --to=<x>  Where [default: \${process.env.TO}].\`;
export const handler = (args) => console.log(args.to, shared);
`,
};

slowTest(
  "variables in texts, imported texts, assets and names are as from source",
  () =>
    withBuild(SAME, ({ cwd, start }) => {
      const built = { PLACE: "then", TO: "before", NODE_ENV: "building" };
      for (const flags of [[], ["--js"]]) {
        const { code, stderr } = start([...BUILD, "cli.ts", ...flags], { env: built });
        assert.equal(code, 0, stderr);
      }
      for (const tool of [[join(cwd, "dist/t")], ...EVERY_RUNNER.map((runner) => [...runner, "dist/t.js"])]) {
        const prints = (line, env, stdout) =>
          assert.deepEqual(
            start([...tool, ...line.split(" ")], { env: { ...built, ...env } }),
            { ...HI, stdout },
            tool[0],
          );
        prints("say né", { NODE_ENV: "running" }, "né then running true\n");
        prints("say a", { PLACE: "now" }, "a now building true\n");
        prints("lazy", {}, "before shared with the entry\n");
        prints("lazy", { TO: "after" }, "after shared with the entry\n");
        prints("names", {}, "Broken Broken CliError explode\n");
        prints("icon", {}, "pixels\n");
        assert.match(start([...tool, "crash"], { env: built }).stderr, /^t: boom\nError: boom\n +at explode /);
      }
    }),
);

const FAILURES = {
  "has no router": [
    'import { createParser } from "docroute";\ncreateParser("Usage: t");\nawait Bun.write("ran", "");',
    /^cli.ts: makes no router;/m,
  ],
  "makes its router only for arguments": [
    toolSource("if (process.argv[2]) createRouter(settings).main();"),
    /^cli.ts: made no router when it was run with no arguments$/m,
  ],
  "throws": [
    toolSource(undefined, 'if (!process.env.ABSENT) throw new Error("no key");'),
    /^cli.ts:2:\d+: thrown through here\ncli.ts: threw when its top level was run: no key\n$/m,
  ],
  "needs Deno": [toolSource("createRouter(settings).main(Deno.args);"), /Deno is not defined; Bun runs it/],
  "exits": [toolSource(undefined, "if (!process.argv[2]) process.exit(0);"), /^cli.ts: ended the process/m],
  "never ends": [
    toolSource(undefined, "while (Date.now());"),
    /^cli.ts: did not get to .* within 3 s; see --timeout$/m,
  ],
  "is no JavaScript": [toolSource(undefined, "const = 1;"), /^cli.ts:2:7: .*\n[^]*cannot be bundled/m],
  "imports what is missing": [
    toolSource(undefined, 'import "./gone.ts";'),
    /^cli.ts:2:8: Could not resolve: ".\/gone.ts"/m,
  ],
  "imports an unknown entry": [toolSource(undefined, 'import "docroute/tool";'), /^cli.ts:2:8: docroute has no entry/m],
  "has a faulty router": [
    toolSource('createRouter({ ...settings, topics: { hi: "x" } }).main();'),
    /^cli.ts: "hi" is both a command and a help topic$/m,
  ],
};

for (const [name, [source, message]] of Object.entries(FAILURES)) {
  slowTest(
    `an entry that ${name} fails with the reason, and leaves nothing`,
    () =>
      withBuild({ "cli.ts": source }, ({ cwd, build }) => {
        const { code, stdout, stderr } = build("--out=a/b", ...name === "never ends" ? ["--timeout=3s"] : []);
        assert.deepEqual([code, stdout], [1, ""]);
        assert.match(stderr, message);
        assert.deepEqual(readdirSync(cwd), ["cli.ts"]);
      }),
  );
}

slowTest("what may differ in the built tool is warned of", () =>
  withBuild({
    "cli.ts": toolSource(
      'createRouter({ name: "t", commands: [{ name: "x", load: () => import("./x.ts") }] });',
      "export const load = (name) => import(name), here = `${import.meta.dirname}`, fine = { import(a) {} };",
    ),
    "x.ts": 'throw new Error("needs a key");',
    "node_modules/docroute/package.json": '{ "version": "0.0.9" }',
  }, ({ build }) => {
    const { code, stderr } = build("--js");
    assert.equal(code, 0, stderr);
    const warnings = stderr.split("\n").filter((line) => line.includes("warning"));
    const expected = [
      /^cli.ts: warning: its project has docroute 0.0.9, but/,
      /^cli.ts:2:31: warning: the path of this import\(\) is computed/,
      /^cli.ts:2:55: warning: import.meta.dirname will be/,
      /^cli.ts: warning: cannot load command "x": needs a key; the built tool will try again$/,
      /^cli.ts: warning: it did not call its router's main\(\)$/,
    ];
    assert.equal(warnings.length, expected.length, stderr);
    expected.forEach((pattern, index) => assert.match(warnings[index], pattern));
  }));

const LAZY = toolSource(
  'createRouter({ name: "t", commands: [{ name: "go", load: () => import("./go.ts") }] }).main();',
);
const command = (usage, comment = "") =>
  `${comment}\nexport const usage = ${usage};\nexport const handler = () => {};\n`;
const BAD_TAG = "`Usage: t go [--to=<x>]\n\nOptions:\n  --to=<x>  Where [evn: TO].`";

slowTest("an error of check stops the build, at its place, unless it is ignored", async () => {
  const stops = (files, message) =>
    withBuild({ "cli.ts": LAZY, ...files }, ({ cwd, build }) => {
      const { code, stderr } = build("--js");
      assert.equal(code, 1);
      assert.match(stderr, message);
      assert.match(stderr, /cli.ts: has an error, so nothing was written\n$/);
      assert.ok(!existsSync(join(cwd, "dist")));
    });
  await stops({ "go.ts": command(BAD_TAG) }, /^go.ts:5:\d+: .*\[error: bad-tag\]$/m);
  await stops({ "go.ts": command('"Usage: t go [<x>"') }, /^go.ts:2:35: .*\[error: syntax\]$/m);
  await stops({ "cli.ts": toolSource().replace("<name>", "(<name>") }, /^cli.ts:3:\d+: .*\[error: syntax\]$/m);
  await stops({ "go.ts": command(`${BAD_TAG}.split("").join("")`) }, /^cli.ts: line 4 of the help of "go": .*bad-tag/m);
  await stops({ "go.ts": command("`Usage: t go\n\nExamples:\n  t go far`") }, /^go.ts:5:\d+: .*bad-example/m);

  const files = {
    "cli.ts": LAZY,
    "go.ts": command(BAD_TAG, "// docroute-ignore bad-tag"),
    "unused.ts": command(BAD_TAG),
  };
  await withBuild(files, ({ mustBuild }) => mustBuild("--js"));
});

slowTest("a lazy command that can never load stops the build", async () => {
  const modules = {
    "has no handler function": 'export const usage = "Usage: t x";',
    "is never closed": 'export const usage = "Usage: t x " + String.fromCharCode(91), handler = () => {};',
  };
  for (const [problem, source] of Object.entries(modules)) {
    const entry = toolSource(
      'createRouter({ name: "t", commands: [{ name: "x", load: () => import("./x.ts") }] }).main();',
    );
    await withBuild({ "cli.ts": entry, "x.ts": source }, ({ build }) => {
      const { code, stdout, stderr } = build("--js");
      assert.deepEqual(
        [code, stdout, stderr.includes(problem), stderr.includes("try again")],
        [1, "", true, false],
        stderr,
      );
    });
  }
});
