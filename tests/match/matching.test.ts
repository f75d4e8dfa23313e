import assert from "node:assert/strict";
import { test } from "node:test";
import { argsOf, refused } from "../support/parse.ts";

const cases = [
  ["a list gives back its last word", "<src>... <dst>", "a b c", { src: ["a", "b"], dst: "c" }],
  ["the earlier list takes most", "<a>... <b>...", "1 2 3", { a: ["1", "2"], b: ["3"] }],
  ["a list stops before a command", "<a>... to <b>...", "1 to 2 3", { a: ["1"], to: true, b: ["2", "3"] }],
  ["the longest alternative wins, as in docopt", "(<a> | <b> <c>) [<d>]", "1 2", {
    a: undefined,
    b: "1",
    c: "2",
    d: undefined,
  }],
  ["a shorter one is tried if that fails", "(<a> | <b> <c>) <d>", "1 2", {
    a: "1",
    b: undefined,
    c: undefined,
    d: "2",
  }],
  ["an option is left for a later group", "[-a] (-a <x> | -b)", "-a 1", { a: 1, x: "1", b: false }],
  ["a loop of options beside a list", "(-a | -b | <x>)... <y>", "-b 1 -a -b", { a: 1, b: 2, x: [], y: "1" }],
  ["a loop that can match nothing ends", "([<a>])... <b>", "1", { a: [], b: "1" }],
  ["-- is dropped where the pattern cannot take it", "[--] <a> <b>", "1 -- -x", { "--": false, a: "1", b: "-x" }],
  ["a second -- is a word", "[--] <a>...", "-- -- x", { "--": true, a: ["--", "x"] }],
  ["negative numbers are positional", "<n>...", "-5 -.5 -1e3 -2.5E-3", { n: ["-5", "-.5", "-1e3", "-2.5E-3"] }],
  ["only a declared digit is an option", "[-1] <n>", "-1 -21", { 1: true, n: "-21" }],
  ["a value may start with a dash", "--a=<x> --b=<x>", "--a -x --b=--", { a: "-x", b: "--" }],
  ["an empty value", "--a=<x>", "--a=", { a: "" }],
  ["a letter outside the basic plane", "[-🙂] [-a]", "-🙂a", { "🙂": true, a: true }],
  ["a prefix of a negated flag", "[--[no-]color]", "--no-c", { color: false }],
];

for (const [name, pattern, line, args] of cases) {
  test(`matching: ${name}`, () => assert.deepEqual(argsOf(`Usage: p ${pattern}`, line), args));
}

const post = `Usage: post --box=<b> [options] [<to>]

  --box=<b>     Mailbox [env: BOX] [choices: in out]
  --fast        [env: FAST]
  --[no-]sign   [env: SIGN] [default: true]
  --tag=<t>...  [env: TAGS] [default: a]
  -v...         [env: LOUD]
  <to>          [env: TO] [default: me]
`;

test("the command line wins, then the variable, then the default", () => {
  const env = { BOX: "in", FAST: "YES", SIGN: "off", TAGS: "x y", LOUD: "1", TO: "you" };
  assert.deepEqual(argsOf(post, "", { env }), { box: "in", to: "you", fast: true, sign: false, tag: ["x", "y"], v: 1 });
  assert.deepEqual(argsOf(post, "--box out --sign --tag z -vv them", { env }), {
    box: "out",
    to: "them",
    fast: true,
    sign: true,
    tag: ["z"],
    v: 2,
  });
  assert.deepEqual(argsOf(post, "--box in", { env: { TO: "", SIGN: "" } }), {
    box: "in",
    to: "me",
    fast: false,
    sign: true,
    tag: ["a"],
    v: 0,
  });
});

test("only a set variable satisfies a required element", () => {
  assert.equal(refused(post, "", { env: { BOX: "" } }).message, "missing --box");
  const usage = "Usage: p --yes <who>\n\n--yes  [env: YES]\n<who>  [env: WHO]";
  assert.deepEqual(argsOf(usage, "", { env: { YES: "on", WHO: "me" } }), { yes: true, who: "me" });
  assert.equal(refused(usage, "me", { env: { YES: "no" } }).message, "missing --yes");
});

test("a typed option wins over the variable of one that it excludes", () => {
  const usage = "Usage: p [--json | --yaml] [-v]\n\n--json  [env: JSON]";
  assert.deepEqual(argsOf(usage, "--yaml", { env: { JSON: "1" } }), { json: false, yaml: true, v: false });
  assert.deepEqual(argsOf(usage, "-v", { env: { JSON: "1" } }), { json: true, yaml: false, v: true });
});

test("a variable is read only if the command line leaves its element out", () => {
  const read = new Set();
  argsOf(post, "--box in --fast --sign -v me", { env: (name) => void read.add(name) });
  assert.deepEqual([...read], ["TAGS"]);
});

test("a variable named like an inherited property is unset", () => {
  assert.deepEqual(argsOf("Usage: p [options]\n\n-a=<x>  [env: constructor]", "", { env: {} }), { a: undefined });
});

test("a bad value from a variable names the variable", () => {
  assert.equal(refused(post, "", { env: { BOX: "up" } }).message, '--box (from BOX) must be in or out, not "up"');
  const { code, message } = refused(post, "--box in", { env: { FAST: "very" } });
  assert.deepEqual([code, message], ["invalid-variable", '--fast (from FAST) must be true or false, not "very"']);
});

const variables =
  "\n\n--all  [env: ALL]\n--id=<id>  [env: ID]\n<name>  [env: NAME]\n--[no-]json  [env: JSON]\n--yaml  [env: YAML]";
for (
  const [pattern, line, env, expected] of [
    ["(--all | <name>)", "x", { ALL: "1" }, { all: false, name: "x" }],
    ["(--all | <name>)", "--all", { NAME: "x" }, { all: true, name: undefined }],
    ["(--all | <name>)", "", { ALL: "0", NAME: "x" }, { all: false, name: "x" }],
    ["(--all | <name>)", "", { ALL: "1", NAME: "x" }, "--all (from ALL) cannot be used with <name> (from NAME)"],
    ["(go [--all] | stop)", "stop", { ALL: "1" }, { all: false }],
    ["[--all <x> | --yaml]", "", { ALL: "1" }, { all: false }],
    ["(--all --id=<id> | --yaml)", "", { ALL: "1", YAML: "1" }, { all: false, yaml: true }],
    ["[--[no-]json | --yaml]", "", { JSON: "no", YAML: "1" }, { json: false, yaml: true }],
    ["--all\n p <x>", "1", { ALL: "1" }, { all: false, x: "1" }],
    ["--all\n p", "", { ALL: "1" }, { all: false }],
    ["--all <x>...\n p <a>... <b>", "1 2", { ALL: "1" }, { all: false, b: "2" }],
    ["--id=<id>\n p --all", "--all", { ID: "7" }, { id: undefined }],
    ["--id=<id>\n p --all", "", { ID: "7", ALL: "1" }, "--id (from ID) cannot be used with --all (from ALL)"],
    ["get --id=<id>\n p wipe --all", "get", { ID: "7", ALL: "1" }, { id: "7", all: false }],
    ["go [--id=<id>]\n p stop", "stop", { ID: "7" }, { id: "7" }],
    ["del <x>\n p del [--all]", "del 7", { ALL: "1" }, { all: false }],
    ["go [--all]\n p stop", "stop", { ALL: "very" }, { all: false }],
  ]
) {
  test(`variables: ${JSON.stringify([pattern, line, env])}`, () => {
    const usage = `Usage: p ${pattern}${variables}`;
    if (typeof expected === "string") return assert.equal(refused(usage, line, { env }).message, expected);
    const args = argsOf(usage, line, { env });
    assert.deepEqual({ ...args, ...expected }, args);
  });
}
