import assert from "node:assert/strict";
import { test } from "node:test";
import { z } from "zod";
import { readings } from "../../support/readings.ts";
import { echo, lazy, tool } from "../../support/router.ts";

const COLOURED = { env: { FORCE_COLOR: "1" } };
const ROLES = ["heading", "command", "program", "option", "placeholder", "tag"];
const theme = Object.fromEntries(ROLES.map((role) => [role, (text) => `{${role[0]}${role[1]} ${text}}`]));
// deno-lint-ignore no-control-regex
const withoutColour = (text) => text.replace(/\x1b\[\d+m/g, "");

const dig = `Dig a BIG well-made bed, at -5 degrees.

Usage: t dig [-v] BED <in file>

Options:
  -d N, --depth=N  Unlike --wide, in CM [default: 2].
  --[no-]water     See [2].

Examples:
  $ t dig -v east
`;

test("an author's text is coloured at a terminal", async () => {
  assert.equal(
    (await tool([echo("dig", dig)], { theme })("dig -h", COLOURED)).stdout,
    `Dig a BIG well-made bed, at -5 degrees.

{he Usage:} {pr t} dig [{op -v}] {pl BED} {pl <in file>}

{he Options:}
  {op -d} {pl N}, {op --depth}={pl N}  Unlike {op --wide}, in CM {ta [default: 2]}.
  {op --[no-]water}     See [2].

{he Examples:}
  $ {pr t} dig {op -v} east
`,
  );
});

test("colour adds nothing but its codes to any text", async () => {
  for (const usage of [dig, dig.replaceAll("\n", "\r\n"), ...readings.map(([, usage]) => usage)]) {
    const t = tool([echo("a", "a")], { topics: { text: usage } });
    const [plain, coloured] = [(await t("help text")).stdout, (await t("help text", COLOURED)).stdout];
    assert.ok(plain.startsWith(usage));
    assert.equal(withoutColour(coloured), withoutColour(plain));
  }
});

test("a command's help goes on with its aliases and the options that it does not describe", async () => {
  const usage = "Usage: t go [options]\n\nOptions:\n  -f, --fast  Hurry.\n  -q, --quiet  Hush.\n";
  const options = "-q, --quiet  Say less.\n-f, --force  Insist.\n--[no-]color  Paint\n  it [default: true].";
  assert.equal(
    (await tool([echo("go", usage, { aliases: ["g", "run away"] })], { options })("g -h")).stdout,
    `${usage}
Aliases:
  t g
  t run away

Global options:
  --force       Insist.
  --[no-]color  Paint it [default: true].
`,
  );
});

test("root help has the author's headings, then the plain one, then built-in commands, and ends with the footer", async () => {
  const t = tool([lazy("a", "a"), lazy("b", "b", [], { heading: "More" })], {
    completion: () => import("docroute/completion"),
    footer: "Links:\n  example.invalid",
  });
  assert.match(
    (await t("-h")).stdout,
    /More:\n {2}b [^]*Commands:\n {2}a [^]*Other commands:\n {2}completion [^]*\n\nLinks:\n {2}example.invalid\n$/,
  );
  assert.doesNotMatch((await t("a -h")).stdout, /Links/);
});

test("columns are counted as a terminal shows them", async () => {
  const names = ["abcdef", "公開", "e\u0301te\u0301", "👩‍🚀x", "한글"];
  const t = tool(names.map((name) => lazy(name, name, [], { summary: "|" })));
  assert.deepEqual((await t("-h")).stdout.match(/(?<=\S) +(?=\|)/g).map(({ length }) => length), [2, 4, 5, 5, 4]);

  const summaryLines = async (summary) =>
    (await tool([lazy("a", "a", [], { summary })])("-h")).stdout.split("\n\n")[1].split("\n").slice(1);
  // 75 columns are left for each line.
  assert.deepEqual((await summaryLines("漢".repeat(80))).map((line) => line.match(/漢/g).length), [37, 37, 6]);
  assert.match((await summaryLines(`${"漢".repeat(37)}。字`))[1], /^ +漢。字$/);
  assert.equal((await summaryLines("\x1b[31mred\x1b[0m ".repeat(19))).length, 1);
});

test("a usage error ends by naming the right help", async () => {
  const t = tool([
    echo("add", "remote add <n>", { schema: { n: z.string().min(2) }, aliases: ["ra"] }),
    echo("fmt", "fmt <file>", { passThrough: true }),
  ]);
  for (
    const [line, help] of [
      ["fly", "t --help"],
      ["remote", "t remote --help"],
      ["ra", "t remote add --help"],
      ["remote add x", "t remote add --help"],
      ["fmt", "t help fmt"],
    ]
  ) assert.ok((await t(line)).stderr.endsWith(`\n\nRun "${help}" for more.\n`), line);
});

test("an invalid item of a list is named", async () => {
  const usage = "Usage: t [--ports=<list>] [<n>...]\n\n<n>  [env: N]";
  const numbers = z.array(z.coerce.number("no"));
  const t = tool([
    echo("a", usage, { schema: { n: numbers, ports: z.string().transform((s) => s.split(",")).pipe(numbers) } }),
  ]);
  assert.equal((await t("1 x")).error, 'invalid <n> "x": no');
  assert.equal((await t("--ports 1,x")).error, 'invalid item 2 of --ports "1,x": no');
  assert.equal((await t("", { env: { N: "1 2 x" } })).error, "invalid item 3 of <n> (from N): no");
});

test("invoke can pretend that the streams are a terminal", async () => {
  const handler = (_, { stdin, stdout, stderr }) =>
    stdout.write(`${[stdin, stdout, stderr].map(({ isTerminal }) => isTerminal)} ${stdout.columns}`);
  const t = tool([{ usage: "Usage: t go [-v]", handler }], { description: "word ".repeat(20), theme });
  assert.equal((await t("go")).stdout, "false,false,false undefined");
  assert.equal((await t("go", { terminal: true })).stdout, "true,true,true undefined");
  assert.equal((await t("go", { terminal: { stdout: true, columns: 40 } })).stdout, "false,true,false 40");
  assert.match(
    (await t("-h", { terminal: { stdout: true, columns: 40 } })).stdout,
    /^(word ){7}word\n[^]*\{he Usage:\}/,
  );
  assert.match((await t("go 1", { terminal: true })).stderr, /\{he Usage:\}\n {2}\{pr t\} go \[\{op -v\}\]/);
});

test("a tool's help has each of its parts, in order and under its heading", async () => {
  const t = tool([echo("dig", "dig"), lazy("sow", "sow")], {
    version: "1",
    description: "Tends a garden.",
    footer: "\nSee the almanac.",
    options: "-q  Hush.",
    topics: { soil: "Kinds of soil.\n\nClay and sand." },
  });
  assert.equal(
    (await t("--help")).stdout,
    `Tends a garden.

Usage: t <command> [<args>...]

Commands:
  dig   About dig.
  sow   About sow.

Help topics:
  soil  Kinds of soil.

Global options:
  -q  Hush.

Run "t help <command>" for more on a command, or "t --version" for the version.

See the almanac.
`,
  );
});

test("a line that has colour already is left as it is", async () => {
  const t = tool([echo("a", "a")], { theme, topics: { text: "Use \x1b[1m--wide\x1b[0m or --deep.\nUse --deep.\n" } });
  assert.equal((await t("help text", COLOURED)).stdout, "Use \x1b[1m--wide\x1b[0m or --deep.\nUse {op --deep}.\n");
});

test("each line of the description is wrapped to the full width, with no indentation", async () => {
  const t = tool([echo("a", "a")], { description: "\nDigs the bed and then sows it, row by row.\nWaters it.\n" });
  const help = await t("-h", { terminal: { stdout: true, columns: 30 }, env: { NO_COLOR: "1" } });
  assert.equal(help.stdout.split("\n\n")[0], "Digs the bed and then sows it,\nrow by row.\nWaters it.");
});
