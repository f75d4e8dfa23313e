import { invoke } from "docroute/testing";
import { router } from "../../src/cli/router.ts";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { FINDING_NAMES } from "../../src/cli/lint/finding.ts";
import { withDocroute } from "../support/docroute.ts";
import { root } from "../support/process.ts";

test("a finding is silenced by its name, on the command line or in a module's comment", () =>
  withDocroute({
    "a.usage.txt": "Usage: p add [--add] <files...>",
    "comment.ts":
      '// docroute-ignore dots-in-name, name-clash -- as ever\nexport const usage = "Usage: p a [-a] <b...>";',
    "string.ts": "export const usage = `Usage: p <b...>\n\n// docroute-ignore dots-in-name`;",
    "typo.ts": 'export const usage = "Usage: p";\n// docroute-ignore name-clsh',
  }, async ({ docroute }) => {
    const clean = { code: 0, stdout: "", stderr: "" };
    const one = await docroute("check", "--ignore=dots-in-name", "./a.usage.txt");
    assert.match(one.stdout, /^[^\n]*\[note: name-clash\]\n$/);
    assert.equal(one.code, 0);
    assert.deepEqual(await docroute("check", "--ignore=dots-in-name,name-clash", "./a.usage.txt"), clean);
    assert.deepEqual(await docroute("check", "./comment.ts"), clean);
    assert.equal((await docroute("check", "./comment.ts", "./string.ts")).code, 1);
    assert.deepEqual(await docroute("check", "./typo.ts"), {
      code: 1,
      stdout: 'typo.ts:2:1: no finding is named "name-clsh"; did you mean name-clash?\n',
      stderr: "",
    });
    const unknown = await docroute("check", "--ignore=syntax", "./a.usage.txt");
    assert.match(unknown.stderr, /no finding is named "syntax"/);
    assert.equal(unknown.code, 2);
  }));

test("the manual lists every finding", () => {
  const manual = readFileSync(join(root, "docs/check.md"), "utf8");
  assert.deepEqual(FINDING_NAMES.filter((name) => !manual.includes(`\`${name}\``)), []);
});

test("check reports a module's findings at their place in the module, without running it", () =>
  withDocroute({
    "a.ts":
      'throw 1;\nexport const usage: string = `\\`A\\`.\n\nUsage: p -w <x>`;\nconst b = { usage: "Usage:\\n  p \\u0061 [" };',
    "none.ts": "export {};",
  }, async ({ docroute }) => {
    assert.match(
      (await docroute("check", "./")).stdout,
      /^a.ts:4:10: -w is not described.*\na.ts:5:40: "\[" is never closed.*\n$/,
    );
    assert.equal((await docroute("check", "./none.ts")).stdout, "none.ts: has no usage text\n");
  }));

test("check finds nothing in our own texts", () =>
  withDocroute({}, async ({ docroute }) => {
    assert.deepEqual(await docroute("check", join(root, "examples"), join(root, "src/cli")), {
      code: 0,
      stdout: "",
      stderr: "",
    });
  }));

test("try prints the match and its line, or the error", () =>
  withDocroute({ "a.usage.txt": "Usage:\n  p stop\n  p go [--by=<n>] [<x>]" }, async ({ docroute }) => {
    const { stdout } = await docroute("try", "./a.usage.txt", "--", "go", "--by", "\x9b");
    assert.ok(!stdout.includes("\x9b"));
    assert.deepEqual(JSON.parse(stdout), {
      usageLine: "p go [--by=<n>] [<x>]",
      args: { stop: false, go: true, by: "\x9b", x: null },
      dictionary: { stop: false, go: true, "--by": "\x9b", "<x>": null },
    });
    assert.deepEqual(await docroute("try", "./a.usage.txt", "--", "go", "--by"), {
      code: 2,
      stdout: "",
      stderr: "--by needs a value (missing-value)\n\nUsage:\n  p go [--by=<n>] [<x>]\n",
    });
    assert.equal((await docroute("try", "./b.usage.txt")).code, 1);
  }));

test("init never overwrites, and refuses a name that is no name", () =>
  withDocroute({ "app/cli.ts": "mine" }, async ({ docroute, read }) => {
    assert.deepEqual(await docroute("init", "./app"), {
      code: 1,
      stdout: "",
      stderr: "app: already has cli.ts; nothing was written\n",
    });
    assert.throws(() => read("app/package.json"), { code: "ENOENT" });
    assert.equal((await docroute("init", "./app/cli.ts")).stderr, "app/cli.ts: is not a folder\n");
    assert.match((await docroute("init", "./a`b")).stderr, /a name must be/);
  }));

test("the tool's version is the package's", () =>
  withDocroute({}, async ({ docroute }) => {
    for (const manifest of ["package.json", "deno.json"]) {
      assert.equal(
        (await docroute("--version")).stdout,
        `${JSON.parse(readFileSync(join(root, manifest), "utf8")).version}\n`,
      );
    }
  }));

test("a text that cannot be reached is reported with the reason", () =>
  withDocroute({
    "imported.ts": 'import usage from "./absent.usage.txt" with { type: "text" };',
    "throws.ts": 'export const usage = `Usage: p ${Math.abs(1)}`;\nthrow new Error("no");',
    "number.ts": "export const usage = 1 + 1;",
    "empty/notes.md": "",
  }, async ({ docroute }) => {
    assert.match(
      (await docroute("try", "./imported.ts")).stderr,
      /^imported.ts: cannot read its usage text from absent.usage.txt/,
    );
    assert.equal(
      (await docroute("try", "./throws.ts")).stderr,
      "throws.ts:1:22: cannot be imported to work out ${Math.abs(1)}: no\n",
    );
    assert.match((await docroute("try", "./number.ts")).stderr, /neither a literal nor exported/);
    assert.match((await docroute("check", "./empty")).stderr, /^empty: has no file to read/);
    assert.equal((await docroute("routes", "./empty")).stderr, "empty: has no command module\n");
  }));

test("check reports an alias on a text of several names", () =>
  withDocroute({
    "a.ts": 'export const usage = "Usage: t (start | stop)";\nexport const aliases = ["halt"];',
    "b.ts": `defineCommand({ usage: "Usage: t mine (set | rm)", aliases: ["m"] });
defineCommand({ aliases: ["x"], usage: "Usage:\\n t up\\n t down" });`,
  }, async ({ docroute }) => {
    const { code, stdout } = await docroute("check", "./");
    assert.match(stdout, /^a.ts:1:\d+: .*"halt" runs "start", never "stop".*\nb.ts:2:\d+: .*"x" runs "up".*\n$/);
    assert.equal(code, 1);
  }));

test("check knows groups", () =>
  withDocroute({
    "a/mod.ts": 'export const usage = "Usage: t a [--file=<f>] [--all] <command>";',
    "a/x.ts": 'export const usage = "Usage: t a x [--file] [--all]", handler = () => {};',
    "lonely.ts": 'export const usage = "Usage: t lonely <command>";',
    "odd.ts": 'export const usage = "Usage: t odd <id> <command>";',
    "wrapper.ts": 'export const usage = "Usage: t run <id> <command>", handler = () => {};',
  }, async ({ docroute }) => {
    assert.deepEqual(
      (await docroute("check", "./")).stdout.split("\n").map((line) => line.replace(/:\d+:\d+|,.*/g, "")),
      [
        "odd.ts: with no handler",
        'a/x.ts: --file has another shape in the group "a"',
        'lonely.ts: "lonely" has no handler',
        "",
      ],
    );
    assert.equal((await docroute("check", "./lonely.ts")).code, 0);
  }));

test("routes makes a group of a module with no handler, and the examples' tables are current", () =>
  withDocroute({
    "c/a/mod.ts": 'export const usage = "Group.\\n\\nUsage: t a <command>";',
    "c/a/x/mod.ts": 'export const usage = "Usage: t a x <command>", handler = () => {};',
    "lonely/a/mod.ts": 'export const usage = "Usage: t a <command>";',
  }, async ({ docroute, read }) => {
    await docroute("routes", "./c");
    assert.match(
      read("c/routes.gen.ts"),
      /name: "a", summary: "Group.", group: true, load.*\n.*"a x", summary: "", load/,
    );
    assert.match((await docroute("routes", "./lonely")).stderr, /a\/mod.ts has no handler, and no commands below it/);
    for (const example of ["git", "yard"]) {
      assert.equal((await docroute("routes", "--check", join(root, "examples", example, "commands"))).code, 0);
    }
  }));

const described = (description, pattern = "[options]") => `Usage: p ${pattern}\n\n${description}`;

test("try converts values, reads further variables, and does not look at the disk", () => {
  const usage = described(
    "--at <x> <y>  [words: 2] [type: number]\n--set=<p>  [format: key=value]\n--wait=<t>  [format: duration] [env: A, B]\n<in>  [format: file]",
    "[options] <in>",
  );
  return withDocroute({ "a.usage.txt": usage }, async ({ folder }) => {
    const words = ["try", join(folder, "a.usage.txt"), "--", ..."--at 1 -2 absent --set a=b".split(" ")];
    const { args, dictionary } = JSON.parse((await invoke(router, words, { env: { B: "2s" } })).stdout);
    assert.deepEqual(args, { at: [1, -2], set: { a: "b" }, wait: 2000, in: "absent" });
    assert.deepEqual(dictionary, { "--at": ["1", "-2"], "--set": ["a=b"], "--wait": "2s", "<in>": "absent" });
  });
});

test("check finds nothing in sound texts with tuples and formats", () => {
  const texts = [
    described("--point <x> <y>  Where [words: 2] [type: number] [default: 0 0].", "[--point <x> <y>] <file>"),
    described("-b L R, --box L R  Edges [words: 2].", "[-b L R | <file>]"),
    described("--env <name> <value>...  Set [words: 2].", "(--env <name> <value>)..."),
    described("--wait=<t>  [format: duration] [range: 1s..1h] [env: A, B]\n--port[=<n>]  [preset: 1]"),
    described("--tag strings  Tags [separator: ,].\n--set stringArray  Pairs [format: key=value]."),
    "Usage:\n  p <a>\n  p <size>\n\n<size>  [words: 2]",
    "Usage:\n  p <size>\n  p <a>\n\n<size>  [words: 2]",
    "Usage:\n  p [--at <x> <y>]\n  p (--at <x> <y>)...\n\n--at <x> <y>  [words: 2]",
    "Usage:\n  p --at <x> <y>\n  p --at <x> <y> <z>\n\n--at <x> <y>  [words: 2]",
  ];
  return withDocroute(
    Object.fromEntries(texts.map((text, index) => [`${index}.usage.txt`, text])),
    async ({ docroute }) => {
      assert.deepEqual(await docroute("check", "./"), { code: 0, stdout: "", stderr: "" });
    },
  );
});
