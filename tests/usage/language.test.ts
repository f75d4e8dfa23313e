// The samples' answers are model-labelled.
import assert from "node:assert/strict";
import { test } from "node:test";
import { createParser, createRouter } from "docroute";
import { describeTool, toManPages, toMarkdown } from "docroute/manual";
import * as v from "valibot";
import { z } from "zod";
import { argsOf, matched, parse, refused } from "../support/parse.ts";
import { echo, tool } from "../support/router.ts";
import { error, testSamples } from "../support/samples.ts";

const ran = (args) => ({ ran: "c", args });

testSamples({
  numbers: {
    commands: {
      c: `Usage: t [options] <x> [<more>...]

  <x>            Where [type: number].
  <more>         Counts [type: integer].
  --port=<n>     Port [type: integer] [range: 1..65535] [default: 80] [env: PORT].
  --share=<r>    Share [type: number] [range: 0..].`,
    },
    runs: [
      ["-1.5e2 3 -4", ran({ x: -150, more: [3, -4], port: 80, share: undefined })],
      ["0", ran({ port: 8080 }), { PORT: "8080" }],
      ["0 --port=0", error("--port", "65535")],
      ["0 --port=1.5", error("--port")],
      ["0 --share=-1", error("--share")],
      ["0 9007199254740993", error("<more>")],
      ["1,5", error("<x>", "1,5")],
      [[""], error("<x>")],
      ["0x10", error("<x>")],
      ["Infinity", error("<x>")],
      ["0", error("PORT"), { PORT: "web" }],
    ],
  },
  "a default must fit its type": {
    commands: { c: "Usage: t [--n=<n>]\n\n  --n=<n>  N [type: integer] [default: many]" },
    runs: [["", { code: "refused", shows: ["--n"] }]],
  },
  "any other type is prose": {
    commands: { c: "Usage: t [--n=<n>]\n\n  --n=<n>  N [type: colour] [range: warm..cold]" },
    runs: [["--n=red", ran({ n: "red" })]],
  },
  "hidden, deprecated and secret options": {
    commands: {
      c: `Usage: t [options]

Options:
  --trace-wire   Dump all that is sent,
                 byte by byte [hidden].
  --quick        Hurry [deprecated: use --fast].
  --fast         Hurry.
  --pin=<n>      Your number [type: integer] [secret].`,
    },
    runs: [
      ["--help", { shows: ["--fast"], hides: ["trace-wire", "byte by byte"] }],
      ["--trace-wire", ran({ traceWire: true })],
      ["--trace-wier", { code: 2, hides: ["--trace-wire"] }],
      ["--quick", { ...ran({ quick: true }), shows: ["--quick", "use --fast"] }],
      ["--fast", { ...ran({ fast: true }), hides: ["deprecated"] }],
      ["--pin=swordfish", { code: 2, shows: ["--pin"], hides: ["swordfish"] }],
    ],
  },
  "a flag takes true or false": {
    commands: {
      c: "Usage: t [--rm] [--[no-]tty]\n\n  --rm  Remove [env: RM].\n  --[no-]tty  Terminal [default: true].",
    },
    runs: [["--rm=false --tty=false", ran({ rm: false, tty: false }), { RM: "1" }], ["--rm=true", ran({ rm: true })], [
      "--rm=soon",
      error("--rm"),
    ]],
  },
  "an optional value after a space": {
    commands: { c: "Usage: t [options] [<root>]\n\n  --host [<host>]  Listen.\n  --open  Open." },
    runs: [["--host 0.0.0.0", ran({ host: "0.0.0.0", root: undefined })], [
      "--host --open",
      ran({ host: true, open: true }),
    ], ["app --host", ran({ host: true, root: "app" })]],
  },
  "the last one wins, if asked": {
    settings: { repeats: "last", options: "-q  Hush." },
    commands: { c: "Usage: t go [--tag=<t>] [--in=<f>...]" },
    runs: [["-q go -q --tag a --tag b --in 1 --in 2", { ...ran({ tag: "b", in: ["1", "2"] }), globals: { q: true } }]],
  },
  "an option is no value, if asked": {
    settings: { optionsAsValues: false },
    commands: { c: "Usage: t [--tag=<t>] [--dry-run]" },
    runs: [["--tag --dry-run", error("--tag")], ["--tag=--dry-run", ran({ tag: "--dry-run" })], [
      "--tag -5",
      ran({ tag: "-5" }),
    ]],
  },
  "[OPTION]... is [options]": {
    commands: {
      c: "Usage: t [OPTION]... [FILE]...\n  or:  t [OPTION]... --list\n\n  -f, --force  Never ask.\n  --width=COLS  How wide.",
    },
    runs: [["a.txt", ran({ file: ["a.txt"] })], [
      "-f --width 3 a.txt",
      ran({ force: true, width: "3", file: ["a.txt"] }),
    ], ["--list", ran({ list: true })]],
  },
  "[flags] is [options]": {
    commands: { c: "Usage: t <box> [flags]\n\nFlags:\n  -a, --all  All." },
    runs: [["b -a", ran({ all: true })]],
  },
  "but not where no option is left for it": {
    commands: { c: "Usage: t [OPTIONS]" },
    runs: [["a", ran({ options: "a" })]],
  },
  "a pair of spellings is one negatable flag": {
    commands: { c: "Usage: t [options]\n\n  --debug / --no-debug  Debug.\n  --sort, --no-sort  Sort." },
    runs: [["--debug --no-sort", ran({ debug: true, sort: false })]],
  },
  "an option that is described under another": {
    commands: {
      c: "Usage: t [options]\n\nOptions:\n  -T --top <k>\n    Show the top.\n\n    -n --limit <n>\n      How many [default: 5].",
    },
    runs: [["-n 3", ran({ limit: "3", top: undefined })]],
  },
  "no-break spaces, as pasted from a web page": {
    commands: { c: "Usage: t [options]\n\n\u00a0\u00a0--soil=<s>\u00a0\u00a0Which\u00a0[default:\u00a0clay]." },
    runs: [["", ran({ soil: "clay" })]],
  },
  "prose above the usage section does not beat a description": {
    commands: {
      c: "Open a request. Nothing is pushed if you give\n--head and the branch is there.\n\nUsage: t [options]\n\nOptions:\n  -H, --head=<branch>  From where.",
    },
    runs: [["--head dev", ran({ head: "dev" })]],
  },
  "false turns off a flag that is shared, counted or required": {
    settings: { options: "-n  Pretend [env: N]." },
    commands: { c: "Usage: t go [-n] [-v...] [--a | --b] --yes\n\n--yes  [env: YES]" },
    runs: [
      ["go --yes -n=false", { ...ran({ n: false }), globals: { n: false } }, { N: "1" }],
      ["go --yes -vv -v=false -v --a --a=false --b", ran({ v: 1, a: false, b: true })],
      ["go --yes=false", error("missing --yes"), { YES: "1" }],
      ["go --help=false", { code: 2 }],
    ],
  },
  "a hidden option of the router or a group is in no help, and is not abbreviated": {
    settings: { options: "--trace  Wire [hidden].\n--tree  Tree." },
    commands: {
      g: { usage: "Usage: t g [options] <command>\n\nDebugging:\n  --dump  All [hidden].\n", group: true },
      c: "Usage: t g c",
    },
    runs: [
      ["--help", { shows: ["--tree"], hides: ["trace"] }],
      ["g --help", { hides: ["dump", "Debugging", "trace"] }],
      ["g c --help", { hides: ["dump", "trace"] }],
      ["trace", { code: 2, hides: ["--trace"] }],
      ["g c --tr", { ran: "c", globals: { tree: true, trace: false } }],
    ],
  },
  "no mistake prints a secret": {
    commands: {
      c: `Usage:
  t login <user> <password> [options]
  t login --anonymous
  t sign [options]

  <password>       [secret]
  -k, --key=<k>    [secret] [env: KEY] [choices: swordfist]
  --pin[=<pin>]    [secret]`,
    },
    runs: [
      "login ada sword fish",
      "login ada swordfish --anonymous",
      "sign --key swordfish",
      "sign -xkswordfish",
      "sign --pin swordfish",
      "--key swordfish",
      "sign --key=swordfish --key=swordfish",
    ].map((line) => [line, { code: 2, hides: ["fish"] }]).concat([["sign", { code: 2, hides: ["fish"] }, {
      KEY: "swordfish",
    }]]),
  },
});

const typed = (tags) => `Usage: p [--n=<n>]\n\n--n=<n>  ${tags}`;

test("only plain decimal numbers pass, and the error says what is allowed", () => {
  for (const [word, n] of [["007", 7], ["+5", 5], ["-0", 0], ["1.", 1], [".5", 0.5], ["1E-2", 0.01]]) {
    assert.equal(argsOf(typed("[type: number]"), [`--n=${word}`]).n, n);
  }
  for (
    const word of [
      " 1",
      "1 ",
      "1_000",
      "0b1",
      "NaN",
      "1e999",
      "e",
      "-",
      "1-",
      "1.2.3",
      "١",
      "9007199254740993",
      "9007199254740993.0",
    ]
  ) {
    assert.equal(refused(typed("[type: number]"), [`--n=${word}`]).code, "invalid-number", word);
  }
  for (
    const [tags, word, allowed] of [
      ["[type: integer]", "1e3", "a whole number"],
      ["[type: integer] [range: 1..8]", "9", "a whole number from 1 to 8"],
      ["[range: -1.5..] [type: number]", "-2", "a number of at least -1.5"],
      ["[type: number] [range: ..0]", "1", "a number of at most 0"],
      ["[type: integer] [range: 0..]", "9007199254740992", "a whole number from 0 to 9007199254740991"],
    ]
  ) assert.equal(refused(typed(tags), [`--n=${word}`]).message, `--n must be ${allowed}, not "${word}"`);
});

test("the dictionary keeps a number's word", () => {
  assert.deepEqual(matched(typed("[type: integer]"), "--n=07").dictionary, { "--n": "07" });
});

test("a range, a default and choices must fit their type", () => {
  for (const tags of ["1-8", "8..1", "..", "a..b", "1...5", "1..2..3"].map((range) => `[range: ${range}]`)) {
    assert.throws(() => createParser(typed(`[type: integer] ${tags}`)), /the range of --n must be like/, tags);
  }
  assert.throws(() => createParser(typed("[type: integer] [range: 1..] [default: 0]")), /the default of --n must be a/);
  assert.throws(() => createParser(typed("[type: integer] [choices: 1 all]")), /each choice of --n must be a whole/);
});

test("a schema gets the number, and its refusal names it unless it is secret", async () => {
  const usage = "Usage: t <n> [--pin=<p>]\n\n<n>  [type: integer]\n--pin=<p>  [type: integer] [secret]";
  const t = tool([
    echo("a", usage, { schema: { n: z.number().multipleOf(2, "odd"), pin: v.pipe(v.number(), v.maxValue(9)) } }),
  ]);
  assert.equal((await t("2")).said.args.n, 2);
  assert.equal((await t("3")).error, 'invalid <n> "3": odd');
  assert.match((await t("2 --pin 04711")).error, /^invalid --pin: .* \*\*\*$/);
});

test("a secret is not in what a handler throws", async () => {
  const handler = ({ key }) => Promise.reject(new Error(`bad key ${key}`, { cause: new Error(key) }));
  const commands = [{ usage: "Usage: t --key=<k>\n\n--key=<k>  [secret]", handler }];
  const { stderr } = await tool(commands)("--key swordfish");
  assert.ok(stderr.startsWith("t: bad key ***\n") && !stderr.includes("swordfish"), stderr);
  const onError = ({ message }, { stdout }) => stdout.write(message);
  assert.equal((await tool(commands, { onError })("--key swordfish")).stdout, "bad key ***");
});

const aged = `Usage: t go [options]

Options:
  -o, --old  Was [deprecated: use --new].
  --older    Was [deprecated] [env: OLDER].
  --wire     Dump,
             all of it [hidden] [env: WIRE].
  --new      Is.
  --host [<host>]  Listen [type: integer] [range: 1..].
`;

test("a parser warns of what is deprecated, cuts what is hidden, and takes the settings", () => {
  assert.deepEqual(matched(aged, "go -o --older").warnings, ["-o is deprecated; use --new", "--older is deprecated"]);
  assert.deepEqual(matched(aged, "go", { env: { OLDER: "1" } }).warnings, ["--older (from OLDER) is deprecated"]);
  assert.equal(matched(aged, "go").warnings, undefined);
  assert.equal(parse(aged, "--help").help, aged.replace(/ {2}--wire[^]*WIRE\]\.\n/, ""));
  assert.deepEqual(argsOf("Usage: p -a=<x>", "-a1 -a2", { repeats: "last" }), { a: "2" });
  assert.equal(
    refused("Usage: p -a=<x>", "-a --b=c", { optionsAsValues: false }).message,
    "-a needs a value; if that is --b, join them with =",
  );
});

test("a hidden option leaves the heading on its line to the others", () => {
  const start = "Usage: p [options]\n\nOptions: -a  Old [hidden].\n";
  assert.equal(parse(`${start}  -b  New.\n`, "--help").help, "Usage: p [options]\n\nOptions:\n  -b  New.\n");
  assert.equal(parse(start, "--help").help, "Usage: p [options]\n");
});

test("the description has each addition, and the manuals leave out what is hidden", async () => {
  const description = await describeTool(createRouter({ name: "t", commands: [echo("go", aged)] }));
  const [, old, , wire, , host] = description.commands[0].elements;
  assert.deepEqual(
    [old.deprecated, wire.hidden, host.type, host.min, host.max, host.valueMayFollow],
    ["use --new", true, "integer", 1, undefined, true],
  );
  for (
    const text of [toMarkdown(description), ...Object.values(toManPages(description)), description.commands[0].help]
  ) {
    assert.doesNotMatch(text, /wire|all of it/i);
  }
  assert.match(toMarkdown(description), /`--host \[<host>\]`/);
});

test("a secret is masked inside a longer word, as a number, and a variable in what a schema throws", async () => {
  const usage = "Usage: t [options]\n\n--key=<k>  [secret]\n--pin=<p>  [secret] [type: integer]\n--db=<d>  [env: DB]";
  const handler = ({ key, pin, db }) => Promise.reject(new Error(`bot${key}/${pin} ${db}`));
  assert.equal(
    (await tool([{ usage, handler }])("--key swordfish --pin 0123", { env: { DB: "x" } })).error,
    "bot***/*** x",
  );
  const schema = { db: v.pipe(v.string(), v.transform((text) => assert.fail(`bad ${text}`))) };
  const { stderr } = await tool([{ usage, schema, handler }])("", { env: { DB: "swordfish" } });
  assert.ok(stderr.startsWith("t: bad ***\n") && !stderr.includes("fish"), stderr);
});

test("a short option whose value may follow also takes it attached", () => {
  assert.deepEqual(argsOf("Usage: p [options]\n\n-v\n-H [<host>]", "-vHa"), { v: true, H: "a" });
});
