import assert from "node:assert/strict";
import { test } from "node:test";
import { argsOf, refused } from "./support/parse.ts";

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
