import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { createRouter } from "docroute";
import { describeTool } from "docroute/manual";
import { recallOfDiff } from "../support/diff_recall.ts";
import { withDocroute } from "../support/docroute.ts";
import { SEED } from "../support/grammars.ts";
import { navalFate } from "../support/parse.ts";
import { root, slowTest } from "../support/process.ts";
import { RELEASES, storedBy } from "../support/releases.ts";

/** Gives `line: what it does now` for each break and warning. */
function compare(files) {
  return withDocroute(files, async ({ docroute }) => {
    const { code, stdout, stderr } = await docroute("diff", "--json", ...Object.keys(files).map((name) => `./${name}`));
    assert.equal(stderr, "");
    const { breaks, warnings, additions } = JSON.parse(stdout);
    assert.equal(code, breaks.length ? 1 : 0);
    const show = ({ line, message }) => `${line}: ${message}`;
    return { breaks: breaks.map(show), warnings: warnings.map(show), additions };
  });
}

const option = (description) => `p [options]\n\n${description}`;

for (
  const [older, newer, ...expected] of [
    ["mv <a> [<c>]", "mv <a> [<b>] [<c>]", 'mv 1 2: gives "2" to <b>, not <c>'],
    ["p <a>", "p <a> <b>", "p 1: is refused: missing <b>"],
    ["p <a>", "p list\n p <a>", 'p list: runs "p list", not "p <a>"'],
    ["p [-a] [-b]", "p [-a | -b]", "p -a -b: is refused: -a cannot be used with -b"],
    [option("-f, --force"), option("--force"), "p -f: is refused: unknown option -f"],
    [option("-f, --force"), option("--force\n-f, --follow"), 'p -f: gives "-f" to --follow, not --force'],
    [option("-n=<n>  [default: 1]"), option("-n=<n>  [default: 2]"), 'p: makes -n "2", not "1"'],
    [option("-n=<n>  [env: A]"), option("-n=<n>  [env: B]"), 'A=1 p: makes -n absent, not "1"'],
    [
      option("-n=<n>  [choices: a, b c]"),
      option("-n=<n>  [choices: a]"),
      `p -n='b c': is refused: -n must be a, not "b c"`,
    ],
    [option("-n=<n>"), option("-n=<n>  [type: number]"), 'p -n=x: is refused: -n must be a number, not "x"'],
    [
      option("-n=<n>  [type: integer] [range: 1..9]"),
      option("-n=<n>  [type: integer] [range: 1..8]"),
      'p -n=9: is refused: -n must be a whole number from 1 to 8, not "9"',
    ],
    [option("--[no-]x  [default: true]"), option("--[no-]x  [default: false]"), "p: makes --x false, not true"],
    [
      option("-m=<m>  [default: 1]\n--name=<n>  [default: 1]"),
      option("-m=<m>  [default: 2]\n--name=<n>"),
      'p: makes -m "2", not "1"',
      'p: makes --name absent, not "1"',
    ],
    [option("-n=<n>  [env: A, B]"), option("-n=<n>  [env: B, A]"), 'A=1 B=x p: makes -n "x", not "1"'],
    [option("-n=<n>..."), option("-n=<n>  [separator: ,]"), 'p -n=1,x: makes -n ["1","x"], not ["1,x"]'],
    [option("-n[=<n>]  [preset: 1]"), option("-n[=<n>]  [preset: 2]"), 'p -n: makes -n "2", not "1"'],
    [
      option("-n=<n>"),
      option("-n=<n>  [format: url]"),
      'p -n=1: is refused: -n must be a URL such as https://example.com, not "1"',
    ],
    [
      option("-n=<n>  [format: path]"),
      option("-n=<n>  [format: file]"),
      "p -n=1: is refused unless -n is a file that exists",
    ],
    [
      option("-n=<n>  [format: duration] [range: ..1h]"),
      option("-n=<n>  [format: duration] [range: ..30m]"),
      'p -n=1h: is refused: -n must be a duration of at most 30m, not "1h"',
    ],
    [option("-n <a> <b>  [words: 2]"), option("-n <a> <b> <c>  [words: 3]"), "p -n 1 2: is refused: -n needs 3 values"],
    [option("-n=<n>  [format: duration] [default: 60s]"), option("-n=<n>  [format: duration] [default: 1m]")],
    [option("-n=<n>  [env: A]"), option("-n=<n>  [env: A, B]")],
    ["p <a> [-v]", "p <a>... [-v...] [--new]"],
    [option("-v"), option("-v, --verbose  [env: V]")],
    [option("--x\n-n=<n>  [choices: a]"), option("--[no-]x\n-n=<n>  [choices: a b]")],
  ]
) {
  test(`diff: ${JSON.stringify([older, newer])}`, async () => {
    assert.deepEqual((await compare({ "a.txt": `Usage: ${older}`, "b.txt": `Usage: ${newer}` })).breaks, expected);
  });
}

test("diff warns of a prefix, lists additions, and says that finding nothing is no proof", () =>
  withDocroute({
    "a.usage.txt": `Usage: ${option("--verbose")}`,
    "b.usage.txt": `Usage: ${option("--verbose\n--verbatim")}`,
    "fate.txt": navalFate,
  }, async ({ docroute }) => {
    const none = "No break was found. That is not a proof: only sample command lines were tried.\n";
    assert.deepEqual(await docroute("diff", "./a.usage.txt", "./b.usage.txt"), {
      code: 0,
      stdout: `warning: p --verb
  is refused: --verb is ambiguous: --verbatim, --verbose
added: the option --verbatim
${none}`,
      stderr: "",
    });
    assert.equal((await docroute("diff", "./fate.txt", "./fate.txt")).stdout, none);
  }));

async function described(modules, settings = {}) {
  const commands = modules.map((each) => typeof each === "string" ? { usage: each } : each)
    .map(({ usage, ...rest }) => ({
      usage: `Usage: t ${usage}`,
      ...rest,
      ...!/<command>/.test(usage) && { handler() {} },
    }));
  return JSON.stringify(await describeTool(createRouter({ name: "t", commands, ...settings })));
}

for (
  const [name, older, newer, expected] of [
    ["a command that is gone", [["a [-v]", "b"]], [["b"]], ['t a: is refused: unknown command "a"; expected b']],
    ["a new command that takes a word", [["branch <name>"]], [["branch <name>", "branch prune"]], [
      't branch prune: runs "t branch prune", not "t branch <name>"',
    ]],
    ["an alias that has moved", [[{ usage: "a", aliases: ["x"] }, "b"]], [["a", { usage: "b", aliases: ["x"] }]], [
      't x: runs "t b", not "t a"',
    ]],
    ["a rename that keeps the old name", [["rm <x>"]], [[{ usage: "remove <x>", aliases: ["rm"] }]], []],
    ["modules that are split", [["a go\n t a stop"]], [["a go", "a stop"]], []],
    ["a global option that is gone, once", [["a", "b"], { options: "-q" }], [["a", "b"]], [
      "t a -q: is refused: unknown option -q",
    ]],
    ["a group's default", [["g [options] <command>\n\n-n=<n>  [default: 1]", "g a", "g b"]], [[
      "g [options] <command>\n\n-n=<n>  [default: 2]",
      "g a",
      "g b",
    ]], ['t g a: makes -n "2", not "1"']],
    ["a setting", [["a [--all]"]], [["a [--all]"], { abbreviations: false }], [
      "t a --al: is refused: unknown option --al; did you mean --all?",
    ]],
    ["a wrapper that is none any more", [[{ usage: "a <x>", passThrough: true }]], [["a <x>"]], [
      "t a -x: is refused: unknown option -x",
    ]],
  ]
) {
  test(`diff of two descriptions: ${name}`, async () => {
    const { breaks } = await compare({ "a.json": await described(...older), "b.json": await described(...newer) });
    assert.deepEqual(breaks, expected);
  });
}

test("a command that an entry module now hides still runs", async () => {
  const entry = `import { createRouter } from "docroute";
const command = (usage, hidden) => ({ usage, hidden, handler() {} });
export const router = createRouter({ name: "t", commands: [command("Usage: t a", true), command("Usage: t b")] });`;
  assert.deepEqual(await compare({ "a.json": await described(["a"]), "cli.ts": entry }), {
    breaks: [],
    warnings: [],
    additions: ['the command "b"'],
  });
});

test("diff exits with 2 if it cannot read a version", () =>
  withDocroute({
    "a.txt": "Usage: p",
    "b.json": "{",
    "c.json": "{}",
    "d.json": '{"format":1}',
    "e.json": '{"format":2}',
  }, async ({ docroute }) => {
    for (
      const [file, message] of [
        ["b.json", /not valid JSON/],
        ["c.json", /not a description/],
        ["d.json", /not a description/],
        ["e.json", /needs a later docroute/],
        ["absent.txt", /no such file/],
      ]
    ) {
      const { code, stderr } = await docroute("diff", `./${file}`, `./${file}`);
      assert.deepEqual([code, message.test(stderr)], [2, true], stderr);
    }
    assert.match((await docroute("diff", "./a.txt", "./c.json")).stderr, /only with another/);
  }));

slowTest(
  "the docroute command breaks no command line of its first release",
  () =>
    withDocroute({}, async ({ docroute }) => {
      const released = join(root, "tests/fixtures/format_1/docroute.json");
      const { code, stdout } = await docroute("diff", released, join(root, "src/cli/router.ts"));
      assert.deepEqual([code, /^added: the command "diff"$/m.test(stdout)], [0, true], stdout);
    }),
);

for (const release of RELEASES) {
  slowTest(
    `the docroute command breaks no command line of ${release.name}`,
    () =>
      withDocroute({}, async ({ docroute }) => {
        const released = storedBy(release, "docroute.json");
        const { code, stdout, stderr } = await docroute("diff", released, join(root, "src/cli/router.ts"));
        assert.equal(code, 0, stdout + stderr);
      }),
  );
}

slowTest("diff finds the mutations that break, and no others", async () => {
  const { broken, missed } = await recallOfDiff(30, SEED);
  assert.ok(broken >= 10);
  assert.deepEqual(missed, []);
});

test("a tool whose router, plugin and command describe one option differently has no break against itself", async () => {
  const router = createRouter({
    name: "t",
    options: "--n=<n>  [default: 30]\n--at <x> <y>  [words: 2]\n-c, --config=<f>  [env: C]",
    plugins: [{ name: "p", options: "--config=<f>  Settings." }],
    commands: [{ usage: "Usage: t get [options]\n\n--n=<n>  [default: 5]\n--at=<p>  Where.", handler() {} }],
  });
  const json = JSON.stringify(await describeTool(router));
  assert.deepEqual(await compare({ "a.json": json, "b.json": json }), { breaks: [], warnings: [], additions: [] });
  const { breaks } = await compare({ "a.json": json, "b.json": json.replace('"default":"30"', '"default":"31"') });
  assert.deepEqual(breaks, ['t get: makes --n "31", not "30"']);
});
