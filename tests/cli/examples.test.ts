import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { examplesInHelp } from "../../src/cli/examples/find.ts";
import { judge } from "../../src/cli/examples/judge.ts";
import { appOfGrammar } from "../../src/cli/diff/version.ts";
import { readUsage } from "../../src/usage/read_usage.ts";
import { marked } from "../support/findings.ts";
import { withDocroute } from "../support/docroute.ts";
import { root } from "../support/process.ts";

const refusals = (stdout) =>
  stdout.split("\n").filter(Boolean).map((line) =>
    line.replace(/this example is refused: | \[error: bad-example\]/g, "")
  );

const usage = "Usage: t go [--fast] --to=<t> <file> [--key=<k>]\n\n--to=<t>  [choices: a b]\n\n";

for (
  const [lines, ...expected] of [
    ["$ t go --to=a x"],
    ["$ t go --to=c x", '5:1: --to must be a or b, not "c"'],
    ["  $ t go --fsat --to a x", "5:3: unknown option --fsat; did you mean --fast?"],
    ["$ t go --bogus --to a x", "5:1: unknown option --bogus"],
    ["$ t stop now"],
    ["Examples:\n  t go x\n  # Then\n  t go --to=a", "6:3: missing --to", "8:3: missing <file>"],
    ["EXAMPLES\n  t go x\n\nNotes:\n  t go y", "6:3: missing --to"],
    ["t go x"],
    ["Examples:\n  t go is the way to go.\n  t go --to=a x   Send a file"],
    [`$ t go --to "a" 'x | y' --key=b\\ c | wc -l`],
    ["$ t go --to=a x 2>/dev/null\n$ t go --to=a x >out 2>&1\n$ t go --to=a x && t stop\n$ t go --to=a x  # note y"],
    ["$ t go --to=a x y > out", '5:1: unexpected argument "y"'],
    ["$ t go \\\n    --to=a \\\n    x y", '5:1: unexpected argument "y"'],
    ['$ t go $FLAGS\n$ t go "$(x)"\n$ t go *.txt\n$ t go <file>\n$ t go ...\n$ t go \'open\n$ t go > out --to=a x'],
    ["$ t go x\nt: missing --to"],
    ["$ t --help\n$ t --version\n$ t help go\n$ other go"],
  ]
) {
  test(`examples: ${JSON.stringify(lines)}`, () =>
    withDocroute({ "a.usage.txt": usage + lines, "package.json": "{}" }, async ({ docroute }) => {
      const { code, stdout } = await docroute("check", "./a.usage.txt");
      assert.deepEqual(refusals(stdout), expected.map((line) => `a.usage.txt:${line}`));
      assert.equal(code, expected.length ? 1 : 0);
    }));
}

const project = {
  "cli.ts": `import { createRouter } from "docroute";
export const router = createRouter({
  name: "t",
  options: "-q  Hush.",
  footer: "$ t lsit",
  commands: [{ name: "list", load: () => import("./commands/list.ts") }, { usage: "Usage: t stop", handler() {} }],
});
if (import.meta.main) await router.main();`,
  "commands/list.ts": `export const usage = \`Usage: t list [--all]

$ t -q list
$ t stop
$ t list --loud
$ t list --alll\`;
export const handler = () => {
  throw new Error("ran");
};`,
  "README.md":
    "Run t fly.\n\n```sh\nt list x\n```\n\n```console\n$ t stop -q\nt 1.0\n$ t sotp\n```\n\n```js\nt = 1\n```\n",
};

test("without an entry, a module's example may use what its router adds", () =>
  withDocroute(project, async ({ docroute }) => {
    assert.deepEqual(refusals((await docroute("check", "./commands")).stdout), [
      "commands/list.ts:6:1: unknown option --alll; did you mean --all?",
    ]);
    assert.match((await docroute("check", "./README.md")).stdout, /give --entry/);
  }));

test("with an entry, every text and the Markdown files are held to the whole tool", () =>
  withDocroute(project, async ({ docroute }) => {
    const ofPage = [
      'README.md:4:1: unexpected argument "x"',
      'README.md:10:1: unknown command "sotp"; did you mean stop?',
    ];
    const ofFooter = 'cli.ts: line 1 of the footer: unknown command "lsit"; did you mean list?';
    assert.deepEqual(refusals((await docroute("check", "--entry", "./cli.ts", "./")).stdout), [
      "commands/list.ts:5:1: unknown option --loud",
      "commands/list.ts:6:1: unknown option --alll; did you mean --all?",
      ofFooter,
      ...ofPage,
    ]);
    assert.deepEqual(refusals((await docroute("check", "./cli.ts", "./README.md")).stdout), [
      ofFooter,
      'cli.ts: line 5 of the help of "list": unknown option --loud',
      'cli.ts: line 6 of the help of "list": unknown option --alll; did you mean --all?',
      ...ofPage,
    ]);
  }));

test("an entry that would run is not imported", () =>
  withDocroute(
    { ...project, "cli.ts": project["cli.ts"].replace("if (import.meta.main) ", "") },
    async ({ docroute }) => {
      const { code, stdout } = await docroute("check", "--entry", "./cli.ts", "./README.md");
      assert.deepEqual([code, /^cli.ts: would run when it is imported/.test(stdout)], [1, true]);
    },
  ));

test("our own examples are right", () =>
  withDocroute({}, async ({ docroute }) => {
    for (
      const [entry, ...paths] of [["src/cli/router.ts", "README.md", "docs"], ["examples/git/cli.ts", "examples/git"], [
        "examples/yard/cli.ts",
        "examples/yard",
      ]]
    ) {
      const result = await docroute("check", "--entry", ...[entry, ...paths].map((path) => join(root, path)));
      assert.deepEqual(result, { code: 0, stdout: "", stderr: "" });
    }
  }));

test("a configuration file excuses an example's missing option, but not its missing argument", () => {
  const cli = `import { createRouter } from ${JSON.stringify(join(root, "mod.ts"))};
import { config } from ${JSON.stringify(join(root, "lib/config.ts"))};
const usage = "Usage: t go --to=<t> <file>";
export const router = createRouter({ name: "t", commands: [{ usage, handler() {} }], plugins: [config({ files: [] })] });
`;
  return withDocroute({ "cli.ts": cli, "README.md": "```sh\nt go x\nt go --to=a\n```\n" }, async ({ docroute }) => {
    const { stdout } = await docroute("check", "--entry", "./cli.ts", "./README.md");
    assert.deepEqual(stdout.match(/missing \S+/g), ["missing <file>"]);
  });
});

test("an example is held to its formats and tuples, but not to the author's disk or variables", () => {
  const usage = `Usage: t go --key=<k> [--at <x> <y>] [--wait=<t>] [--in=<dir>] <file>

--key=<k>     [env: KEY, OLD_KEY]
--at <x> <y>  [words: 2]
--wait=<t>    [format: duration]
--in=<dir>    [format: directory] [default: absent]
<file>        [format: file]

$ t go --at 1 2 absent.txt --wait 1s
$ t go --key=k absent.txt --wait 1
$ t go --key=k absent.txt --at 1`;
  const entry = `import { createRouter } from "docroute";
export const router = createRouter({ name: "t", commands: [{ usage: ${JSON.stringify(usage)}, handler() {} }] });`;
  return withDocroute({ "a.usage.txt": usage, "cli.ts": entry, "package.json": "{}" }, async ({ docroute }) => {
    for (const more of [[], ["--entry", "./cli.ts"]]) {
      assert.deepEqual(refusals((await docroute("check", "./a.usage.txt", ...more)).stdout), [
        'a.usage.txt:10:1: --wait must be a duration such as 30s or 1h30m, not "1"',
        "a.usage.txt:11:1: --at needs 2 values",
      ]);
    }
  });
});

test("a refused example is marked to the end of its last line", async () => {
  const text = "Usage: t go\n\n  $ t go \\\n    far\n\nMore.";
  const [finding] = await judge(appOfGrammar(readUsage(text)), examplesInHelp(text, "t", true)[0]);
  assert.equal(marked(text, finding), "$ t go \\\n    far");
});
