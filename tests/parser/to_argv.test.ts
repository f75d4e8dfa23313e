import assert from "node:assert/strict";
import { test } from "node:test";
import { toArgv } from "docroute/values";
import fc from "fast-check";
import { grammarWithWords, SEED, usageOf } from "../support/grammars.ts";
import { argsOf, navalFate, parse, words } from "../support/parse.ts";
import { readings } from "../support/readings.ts";

for (
  const [usage, args, expected] of [
    [navalFate, { ship: true, name: ["Ark"], move: true, x: "1", y: "-2", speed: "10" }, "ship Ark move 1 -2"],
    [navalFate, { mine: true, set: true, x: "1", y: "2", moored: true }, "mine set --moored 1 2"],
    [navalFate, { ship: true, new: true, name: ["--help", "--", "new"] }, "ship new -- --help -- new"],
    ["Usage: p [-m=<m>] [--n=<n>] [<x>]", { m: "", n: "--", x: "" }, ["-m", "", "--n=--", ""]],
    ["Usage: p [options]\n\n--t=<t>  [separator: ,] [default: a]", { t: ["b", "c"] }, "--t=b,c"],
    ["Usage: p [options]\n\n--t=<t>  [separator: ,] [default: a]", { t: [] }, "--t="],
    ["Usage: p [options]\n\n--f=<f>  [format: key=value]", { f: { a: "1", b: "x=y" } }, "--f=a=1 --f=b=x=y"],
    ["Usage: p <w> <s>\n\n<w>  [format: duration]\n<s>  [format: size]", { w: 90_000, s: 4096 }, "90s 4KiB"],
    [
      "Usage: p [options]\n\n--at <x> <y>...  [words: 2] [type: number]",
      { at: [[1, 2], [-3, -4]] },
      "--at 1 2 --at=-3 -4",
    ],
    ["Usage: p [--] <x>...", { x: ["-a"] }, "-- -a"],
    ["Usage: p [--] <x>...", { x: ["a"] }, "a"],
    ["Usage: p [<a>] [<b>]\n\n<a>  [default: 1]", { b: "2" }, "1 2"],
    ["Usage: p [<a>] [<b>]\n\n<a>  [default: 1]", { a: "1" }, ""],
    [
      "Usage: p --n=<n> [-v...] [--[no-]x]\n\n--n=<n>  [type: integer] [default: 1]",
      { v: 2, x: false },
      "--n=1 -v -v --no-x",
    ],
    ["Usage: p [options] <x>\n\n--host [<h>]", { host: true, x: "a" }, "a --host"],
    ["Usage: p (<k> <v>)...", { k: ["a", "b"], v: ["1", "2"] }, "a 1 b 2"],
  ]
) {
  test(`toArgv gives ${expected}`, () => assert.deepEqual(toArgv(usage, args), words(expected)));
}

test("with optionsFirst, the options come first", () => {
  const args = { v: true, run: true, rest: ["-x"] };
  assert.deepEqual(toArgv("Usage: p [-v] run [<rest>...]", args, { optionsFirst: true }), ["-v", "run", "-x"]);
});

test("if no command line gives the values, it says why", () => {
  const soil =
    "Usage: p [options]\n\n--soil=<s>  [choices: a b]\n--tag=<t>...  [default: x]\n--pin=<p>  [type: integer] [secret]";
  for (
    const [usage, args, name, message] of [
      [navalFate, { sped: "1" }, "TypeError", '"sped" names nothing in the usage text; did you mean speed?'],
      [navalFate, { name: "Ark" }, "TypeError", "<name> takes a list"],
      [navalFate, { x: 1 }, "TypeError", "<x> takes a string"],
      [soil, { soil: "c" }, "RangeError", '--soil must be a or b, not "c"'],
      [soil, { pin: 1.5 }, "RangeError", "--pin must be a whole number"],
      [soil, { tag: [] }, "RangeError", "--tag has a default, so it cannot be empty"],
      [navalFate, { ship: true, mine: true }, "RangeError", /no usage line has all of ship, mine$/],
      [navalFate, { ship: true, shoot: true, x: "1" }, "RangeError", /missing <y>$/],
      ["Usage: p [-a | -b]", { a: true, b: true }, "RangeError", /"p \[-a \| -b\]" cannot take exactly -a, -b$/],
      ["Usage: p [<a>] [<b>]", { b: "1" }, "RangeError", /with another value for <a>$/],
      ["Usage:\n p list\n p <name>", { name: "list" }, "RangeError", /would be read as "p list"/],
    ]
  ) assert.throws(() => toArgv(usage, args), { name, message });
});

test("each rule of reading runs backwards", () => {
  for (const [name, usage, , args] of readings) assert.deepEqual(argsOf(usage, toArgv(usage, args)), args, name);
});

test("whatever a command line gives, toArgv finds words for", { timeout: 60_000 }, () => {
  const awkward = fc.array(fc.constantFrom("", "-a", "--cold", "--help", "--", "-", "-5", "go", "stop", "=", "a b"), {
    minLength: 9,
    maxLength: 9,
  });
  let checked = 0;
  fc.assert(
    fc.property(grammarWithWords, awkward, ([lines, plain], values) => {
      const usage = usageOf(lines);
      const swapped = plain.map((word) => word.replace(/(?<=^|=)[vd](\d)$/, (_, digit) => values[digit]));
      const options = swapped.filter((_, index) => plain[index][0] === "-");
      for (const line of [plain, [...options, "--", ...swapped.filter((_, index) => plain[index][0] !== "-")]]) {
        const { args } = parse(usage, line);
        assert.deepEqual(argsOf(usage, toArgv(usage, args)), args, usage);
        checked++;
      }
    }),
    { seed: SEED, numRuns: 2000 },
  );
  assert.equal(checked, 4000);
});

test("a long list takes no deep recursion", { timeout: 60_000 }, () => {
  const src = Array.from({ length: 50_000 }, (_, index) => `f${index}`);
  assert.deepEqual(toArgv("Usage: p <src>... <dst>", { src, dst: "d" }), [...src, "d"]);
});

test("toArgv refuses a value that its tags cannot spell", () => {
  const cases = [
    ["[separator: ,]", ["a,b"], RangeError, /cannot be empty, hold ","/],
    ["[format: key=value]", { "a=b": "c" }, RangeError, /a key of --x/],
    ["[format: key=value]", new Map(), TypeError, /takes an object/],
    ["[format: duration]", -1, RangeError, /must be a duration/],
    ["[format: duration]", "1s", TypeError, /takes a number/],
    ["[words: 2]", ["a"], TypeError, /a tuple of 2 values/],
  ];
  for (const [tags, x, { name }, message] of cases) {
    assert.throws(() => toArgv(`Usage: p [options]\n\n--x=<x>  ${tags}`, { x }), { name, message });
  }
});
