// What `check` learns from the routers around a text.
import assert from "node:assert/strict";
import { test } from "node:test";
import { withDocroute } from "../support/docroute.ts";

const command = (usage, head = "") => `${head}export const usage = \`${usage}\`;\nexport const handler = () => {};\n`;
const entry = (name, file, more = "") =>
  `import { createRouter } from "docroute";
export const router = createRouter({ name: ${name}, ${more} commands: [{ name: "go", load: () => import("${file}") }] });`;

/** The files that `check` blames. */
const blamed = (files, ...words) =>
  withDocroute({ "package.json": '{ "type": "module" }', ...files }, async ({ docroute }) => {
    const { code, stdout, stderr } = await docroute("check", ...words);
    assert.deepEqual([code, stderr], [stdout ? 1 : 0, ""], stdout);
    return stdout.match(/^[^:\n]+/gm) ?? [];
  });

const WRONG = command("Usage: other go");

test("a text is held to the name of the router that imports it", async () => {
  const files = { "cli.ts": entry("NAME", "./c/go.ts") + '\nconst NAME = "tool";', "c/go.ts": WRONG };
  for (const paths of [["./"], ["./c"], ["./c/go.ts"], ["./cli.ts", "./c/go.ts"]]) {
    assert.deepEqual(await blamed(files, ...paths), ["c/go.ts"]);
  }
  assert.deepEqual(await blamed({ "bin/cli.ts": entry('"tool"', "../c/go.ts"), "c/go.ts": WRONG }, "./c"), ["c/go.ts"]);
});

test("a command that is in no router yet is held to the only one above it", async () => {
  const files = { "cli.ts": entry('"tool"', "./absent.ts"), "c/go.ts": WRONG };
  assert.deepEqual(await blamed(files, "./"), ["c/go.ts"]);
  assert.deepEqual(await blamed({ ...files, "second.ts": entry("name()", "./absent.ts") }, "./"), []);
});

test("a command that is in no router is held to a router's name only beside its other commands", async () => {
  const files = { "cli.ts": entry('"tool"', "./c/go.ts"), "c/go.ts": command("Usage: tool go") };
  assert.deepEqual(await blamed({ ...files, "c/new.ts": WRONG, "samples/new.ts": WRONG }, "./"), ["c/new.ts"]);
});

test("each of several tools answers for its own commands, and a command of two for neither", async () => {
  const files = { "a.ts": entry('"tool"', "./x.ts"), "b.ts": entry('"other"', "./y.ts"), "x.ts": WRONG, "y.ts": WRONG };
  assert.deepEqual(await blamed(files, "./"), ["x.ts"]);
  assert.deepEqual(await blamed({ ...files, "b.ts": entry('"other"', "./x.ts") }, "./"), []);
});

test("a parser's text is not held to a router's name", async () => {
  const files = {
    "cli.ts": `import "./script.ts";\nimport "./classic.ts";\n${entry('"tool"', "./go.ts")}`,
    "go.ts": command("Usage: tool go", 'createParser("Usage: inner <x>");\n'),
    "script.ts": 'export const usage = "Usage: script <x>";\ncreateParser(usage);',
    "classic.ts": 'import { usage } from "./text.ts";\ndocopt(usage);',
    "text.ts": 'export const usage = "Usage: classic <x>";',
    "plain.usage.txt": "Usage: plain <x>",
  };
  assert.deepEqual(await blamed(files, "./"), []);
});

test("the text of a parser and the options of a router are checked", async () => {
  const files = {
    "cli.ts": `import { options } from "./app.ts";\n${entry('"tool"', "./go.ts", "options,")}`,
    "app.ts": 'export const options = "--jobs=<n>  Jobs [defualt: 1]";',
    "go.ts": command("Usage: tool go"),
    "script.ts": 'createParser("Usage: script <x...>");\nconst doc = "Usage: s [";\ndocopt(doc, {});',
  };
  assert.deepEqual(await blamed(files, "./"), ["app.ts", "script.ts", "script.ts"]);
});

test("--entry gives a name that only running tells, and the texts of files that were not named", async () => {
  const files = {
    "cli.ts": entry('"TOOL".toLowerCase()', "./go.ts", 'options: "--jobs=<n>  Jobs [defualt: 1]".repeat(1),'),
    "go.ts": WRONG,
    "a.usage.txt": "Usage: a",
  };
  assert.deepEqual(await blamed(files, "./go.ts"), []);
  assert.deepEqual(await blamed(files, "--entry", "./cli.ts", "./go.ts"), ["go.ts", "cli.ts"]);
  await withDocroute(files, async ({ docroute }) => {
    const { stdout } = await docroute("check", "--entry", "./cli.ts", "./a.usage.txt");
    assert.match(stdout, /^go.ts:1:30: .*\ncli.ts: line 1 of the router's options: .*bad-tag\]\n$/);
  });
});

test("a comment silences a finding in a module that only --entry leads to", async () => {
  const go = command("Usage: tool go [<x...>]", "// docroute-ignore dots-in-name\n");
  assert.deepEqual(
    await blamed({ "cli.ts": entry('"tool"', "./go.ts"), "go.ts": go }, "--entry", "./cli.ts", "./cli.ts"),
    [],
  );
});
