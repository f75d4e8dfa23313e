import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { FINDING_NAMES } from "../../src/cli/lint/finding.ts";
import { withDocroute } from "../support/docroute.ts";
import { navalFate } from "../support/parse.ts";
import { root } from "../support/process.ts";

const described = (description, pattern = "[options]") => `Usage: p ${pattern}\n\n${description}`;

/** A text, and how each of its findings starts. Each is an error unless it is marked as a note. */
const findings = [
  ["Usage: p\n\n  --spare  Unused.\n  -h, --help  Help.", "3:3: --spare is described, but no usage line takes it"],
  ["Usage: p [-w <width>]", "1:11: -w is not described, so it is a flag and <width> is an argument"],
  ["Usage: p [-o | --out=<f>]\n\n-o, --out=<f>  Out.", '1:11: "|" is read as the placeholder of -o'],
  ["Usage: p [-o --out=<f>]\n\n-o, --out=<f>  Out."],
  ["Usage: p <file", '1:10: <file has no ">"'],
  ["Usage: p [--a]\n\n--a  [default: 1]", "3:1: the default of --a is never applied: it is a flag"],
  ["Usage: p [--a]\n\n--a  [default: False]"],
  ["Usage: p --a=<x>\n\n--a=<x>  [default: 1]", "note 3:1: the default of --a is never applied: it is required"],
  ["Usage: p [--a=<x>]\n\n--a=<x>  [default:1]", "3:1: [default:1] of --a is prose, not a tag; write [default: 1]"],
  ["Usage:\n  p <file>\n  p status", '3:3: this line never matches, as "p <file>" above takes its words'],
  ["Usage:\n  p <a>... [-v] [-q]\n  p go <b> [-v]", "3:3: this line never matches"],
  ["Usage: p add [--add]", 'note 1:10: the name "add" clashes, so in args use "cmdAdd" for add and "optAdd" for --add'],
  ["Usage:\n  p <a> [-bcdefgijkl] [-x]\n  p go [-bcdefgijkl]", "3:3: this line never matches"],
  ["Usage:\n  p <a> [-bcdefgijkl]\n  p go [-bcdefgijkl] [-x]"],
  ["Usage: p <files...>", "1:10: <files...> takes one word; write <files>... for several"],
  [described("--a=<x>  A (default: 1)"), "note 3:1: the default of --a is only prose; to apply it, write [default: 1]"],
  [described("--a=<x>  A (default: the last one)")],
  [navalFate],
  ["Usage:\n  p status\n  p <file>"],
  ["Usage:\n  p <a> [<b>] [<c>]\n  p <d>..."],
  ["Usage:\n  p go [-a | -b]\n  p go [-a] [-b]"],
  ["Usage:\n  p [--version] [-v]\n  p --version"],

  ["Usage: p [--type=(a|b)]", "1:11: the choices after --type= are read as words of their own"],
  ["Usage: p [--type=a|b]", "1:11: the choices after --type= are read as words of their own"],
  ["Usage: p (--type=<t> | list)"],
  [described("-f, --force  Do it.\n-f, --file=<f>  Read it."), "4:1: -f is also described on line 3, as --force"],
  [described("--out  Print.\n--out=<f>  Write."), "4:1: --out is also described on line 3, as a flag"],
  [
    described("--n=<n>  A [default: 1]\n--n=<n>  B [default: 2]"),
    "4:1: --n is also described on line 3, with other tags",
  ],
  [described("--upper / --lower  Case."), "note 3:1: --upper and --lower both turn one flag on"],
  [described("-u, --upper/-l, --lower  Case."), "note 3:1: --upper and --lower both turn one flag on"],
  [described("--debug / --no-debug  Trace.")],
  [described("-v / --verbose  As --debug / --trace do.")],
  [described("-q, --quiet  For go.\n-q, --quiet  For stop.")],
  ["Usage:\n  p go [options]\n  p stop [-f]\n\n-f  Force.\n-v  Talk.", "note 2:3: [options] leaves out -f"],
  ["Usage:\n  p [options] <file>\n  p --list\n  p --help\n\n--list  List.\n--help  Help.\n-v  Talk."],

  [described("--n  Count [type: integer]"), "3:1: --n is a flag, so its [type: …] does nothing"],
  [described("--n  Count [range: 1..2]"), "3:1: --n is a flag, so its [range: …] does nothing"],
  [described("--n  Kind [choices: a b]"), "3:1: --n is a flag, so its [choices: …] does nothing"],
  [described("--n=<n>  [range: 1..2]"), "3:1: the range of --n is never checked"],
  [
    described("<n>  [type: int] [range: 1..2]", "<n>"),
    "3:1: [type: int] of <n> is prose, not a tag; write [type: integer]",
  ],
  [described("--n=<n>  [type:integer]"), "3:1: [type:integer] of --n is prose, not a tag; write [type: integer]"],
  [described("--n=<n>  [type: Float]"), "3:1: [type: Float] of --n is prose, not a tag; write [type: number]"],
  [described("--n=<n>  [defualt: 1]"), "3:1: [defualt: 1] of --n is prose, not a tag; write [default: 1]"],
  [described("--n=<n>  [secret: yes]"), "3:1: [secret: yes] of --n is prose, not a tag; write [secret]"],
  [described("--n=<n>  [type: path] [see 2] [default is fine] [secrets] [Default: a]")],
  [described("--n=<n>  [type: integer] [range: 1..2] [env: N] [secret] [deprecated: use --m]")],
  [described("--n=<n>  [hidden]", "[--n=<n>]"), "note 1:11: --n is [hidden], but help prints this line"],
  [described("--n=<n>  [hidden]")],
  [described("--n=<n>  [secret] [default: a]"), "note 3:1: --n is [secret], but help prints its default"],
  [described("--n  [deprecated]", "--n"), "note 3:1: --n is [deprecated], but every usage line requires it"],

  [
    "Usage:\n  $ p <file>",
    '2:3: this looks like another parser\'s help: "$" is the program\'s name; "docroute import"',
  ],
  [
    "usage: p src dst\n\npositional arguments:\n  src  From.\n  dst  To.",
    "1:10: this looks like another parser's help",
  ],
  [described("--a=<a>  [possible values: x, y]\n--b=<b>  [possible values: z]"), "note 3:10: this looks like another"],
  ["p <file>\n\n  --all  All  [boolean]", "1:1: no usage section", "note 3:15: this looks like another"],
];

for (const [usage, ...expected] of findings) {
  test(`check: ${expected[0] ?? "nothing"} in ${JSON.stringify(usage.slice(0, 60))}`, () =>
    withDocroute({ "a.usage.txt": usage }, async ({ docroute }) => {
      const { code, stdout } = await docroute("check", "./");
      const lines = stdout.split("\n").filter(Boolean).map((line) => {
        const [, finding, severity] = /^a\.usage\.txt:(.*) \[(error|note): [a-z-]+\]$/.exec(line);
        return severity === "note" ? `note ${finding}` : finding;
      });
      assert.deepEqual(lines.map((line, n) => line.slice(0, expected[n]?.length)), expected);
      assert.equal(code, expected.some((finding) => !finding.startsWith("note ")) ? 1 : 0);
    }));
}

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
  const manual = readFileSync(join(root, "docs/tool.md"), "utf8");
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
    assert.equal((await docroute("try", "./throws.ts")).stderr, "throws.ts:1:22: cannot be imported: no\n");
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
