import assert from "node:assert/strict";
import { test } from "node:test";
import { createParser, UsageSyntaxError } from "docroute";
import { readDuration, readSize } from "../../src/usage/amounts.ts";
import { writeAmount } from "../../src/usage/write_amount.ts";
import { words } from "../support/parse.ts";

const parse = (descriptions, line, env, pattern = "[options]") =>
  createParser(`Usage: t ${pattern}\n\n${descriptions}`).withOptions({ env }).parse(words(line));
const valueOf = (tags, word) => parse(`--x=<x>  ${tags}`, [`--x=${word}`]).args?.x;
const faultOf = (...given) => {
  const { code, message } = parse(...given);
  return `${code}: ${message}`;
};

test("a duration is exact, and has a unit unless it is 0", () => {
  const good = {
    "500ms": 500,
    "1.1s": 1100,
    ".5m": 30_000,
    "1h30m": 5.4e6,
    "2d": 1728e5,
    "1w": 6048e5,
    "0": 0,
    "0s": 0,
  };
  for (const [word, value] of Object.entries(good)) assert.equal(valueOf("[format: duration]", word), value, word);
  const bad = ["", "30", "00", "-1s", "+1s", "s", "1h30", "1M", "1 s", "1.s", "1.2.3s", "1e3s", "1sec", "99999999999w"];
  for (const word of bad) assert.equal(valueOf("[format: duration]", word), undefined, word);
});

test("a size is whole bytes", () => {
  const good = {
    "512": 512,
    "512B": 512,
    "10kB": 1e4,
    "10KB": 1e4,
    "10 mb": 1e7,
    "4Mi": 2 ** 22,
    "1.1k": 1126,
    "1PiB": 2 ** 50,
  };
  for (const [word, value] of Object.entries(good)) assert.equal(valueOf("[format: size]", word), value, word);
  const bad = [
    "",
    "-1",
    "1.5",
    "1.5B",
    "k",
    "1x",
    "1kk",
    "1ib",
    "0x10",
    "1e3",
    "9P",
    "9007199254740992",
    "1 ",
    "9".repeat(400),
  ];
  for (const word of bad) assert.equal(valueOf("[format: size]", word), undefined, word);
});

test("an amount is written as a word that reads back", () => {
  assert.deepEqual([90_000, 3.6e6, 1500, 0.5, 0].map((ms) => writeAmount("duration", ms)), [
    "90s",
    "1h",
    "1500ms",
    "0.5ms",
    "0",
  ]);
  assert.deepEqual([1e4, 2 ** 22, 513].map((bytes) => writeAmount("size", bytes)), ["10kB", "4MiB", "513"]);
  for (let amount = 1; amount < 2 ** 53; amount = Math.ceil(amount * 1.25)) {
    assert.equal(readDuration(writeAmount("duration", amount)), amount);
    assert.equal(readSize(writeAmount("size", amount)), amount);
  }
});

test("a URL is absolute, and stays as it was typed", () => {
  for (
    const url of ["HTTP://Example.com", "postgres://u:p@h:1/db", "file:///tmp", "mailto:a@example.com", "http://[::1]"]
  ) {
    assert.equal(valueOf("[format: url]", url), url);
  }
  for (
    const word of [
      "",
      "example.com",
      "localhost:3000",
      "C:\\notes",
      "//host",
      "http://",
      " http://a",
      "http://a\nb",
      "http://a:b",
    ]
  ) {
    assert.equal(valueOf("[format: url]", word), undefined, word);
  }
});

test("a parser expands ~/ from its own variables, and does not look at the disk", () => {
  const file = "--x=<x>  [format: file]";
  assert.equal(parse(file, "--x=~/absent", { HOME: "/h/" }).args.x, "/h/absent");
  assert.equal(parse(file, "--x=~/absent", { USERPROFILE: "C:\\me" }).args.x, "C:\\me/absent");
  assert.equal(parse(file, "--x=~/absent").args.x, "~/absent");
  assert.equal(parse(file, "--x=~", { HOME: "/h" }).args.x, "/h");
  assert.equal(parse(file, "--x=~me/a", { HOME: "/h" }).args.x, "~me/a");
  assert.equal(faultOf(file, "--x="), 'invalid-format: --x must be the path of a file, not ""');
});

test("the dictionary keeps the words", () => {
  const text =
    "--a=<a>  [separator: ,]\n--b=<b>  [format: duration]\n--c=<c>  [format: key=value]\n--d <x> <y>  [words: 2]";
  assert.deepEqual(parse(text, "--a x,y --b 1s --c k=v --d 1 2").dictionary, {
    "--a": ["x,y"],
    "--b": "1s",
    "--c": ["k=v"],
    "--d": ["1", "2"],
  });
});

test("__proto__ is a key like any other", () => {
  const { x } = parse("--x=<x>  [format: key=value]", "--x __proto__=a --x constructor=b").args;
  assert.deepEqual(Object.entries(x), [["__proto__", "a"], ["constructor", "b"]]);
  assert.equal(Object.getPrototypeOf(x), Object.prototype);
});

test("an error quotes the wrong item, and shows a good one", () => {
  const cases = [
    ["[format: duration]", "30", 'invalid-format: --x must be a duration such as 30s or 1h30m, not "30"'],
    ["[format: duration] [range: 1s..90m]", "2h", 'invalid-format: --x must be a duration from 1s to 90m, not "2h"'],
    ["[format: size] [range: ..1MiB]", "2m", 'invalid-format: --x must be a size of at most 1MiB, not "2m"'],
    [
      "[format: size] [separator: ,]",
      "1k,big",
      'invalid-format: --x must be a size such as 512, 10kB or 4MiB, not "big"',
    ],
    ["[type: integer] [separator: ,]", "1,b", 'invalid-number: --x must be a whole number, not "b"'],
    [
      "[format: key=value] [type: integer]",
      "a",
      'invalid-format: --x must be key=value, where the value is a whole number, not "a"',
    ],
    [
      "[format: key=value] [choices: on off]",
      "a=1",
      'invalid-choice: --x must be key=value, where the value is on or off, not "a=1"',
    ],
    ["[format: url] [secret]", "hunter2", "invalid-format: --x must be a URL such as https://example.com"],
  ];
  for (const [tags, word, expected] of cases) assert.equal(faultOf(`--x=<x>  ${tags}`, ["--x", word]), expected);
});

test("a variable is split as its element is", () => {
  const text =
    "--a=<a>  [separator: ,] [env: A]\n--b=<b>  [format: key=value] [env: B]\n--c <x> <y>  [words: 2] [env: C]";
  assert.deepEqual(parse(text, "", { A: "x y,z\r\nw,", B: "k=1 l=2", C: "1\n2" }).args, {
    a: ["x y", "z", "w"],
    b: { k: "1", l: "2" },
    c: ["1", "2"],
  });
  assert.equal(faultOf(text, "", { C: "1 2 3" }), 'invalid-variable: --c (from C) must be 2 values, not "1 2 3"');
});

test("only a list of names is several variables", () => {
  assert.equal(parse("--x=<x>  [env: A,B , C]", "", { C: "c", B: "" }).args.x, "c");
  assert.equal(parse("--x=<x>  [env: A=b,C]", "", { C: "c" }).args.x, undefined);
  assert.equal(
    faultOf("--x=<x>  [env: A, B] [type: number]", "", { B: "b" }),
    'invalid-number: --x (from B) must be a number, not "b"',
  );
  assert.equal(parse("--x=<x>  [env: A, B]", "b", { B: "1" }, "a [--x=<x>]\n  t b").args.x, "1");
});

test("a tuple never takes an option or the end of the options for one of its words", () => {
  const text = "-p, --point <x> <y>  [words: 2]\n-v, --verbose  Loud.";
  for (
    const line of [
      "--point 1",
      "--point",
      "--point 1 -v",
      "--point 1 --verb",
      "--point 1 --",
      "--point -v 1",
      "--point=1",
    ]
  ) {
    assert.equal(faultOf(text, line), "missing-value: --point needs 2 values", line);
  }
  for (const line of ["--point=1 -x", "-p1 -x", "-vp 1 -x"]) {
    assert.deepEqual(parse(text, line).args.point, ["1", "-x"]);
  }
  assert.deepEqual(parse(text, "--point 1 -hello").args.point, ["1", "-hello"]);
  assert.equal(faultOf(text, "--point 1 -vp2 3"), "missing-value: --point needs 2 values");
  assert.equal(faultOf(text, "-p 1 2 -p 3 4"), "repeated-option: -p can be given only once");
  const last = createParser(`Usage: t [options]\n\n${text}`).withOptions({ repeats: "last" });
  assert.deepEqual(last.parse(words("-p 1 2 -p 3 4")).args.point, ["3", "4"]);
});

test("each spelling may name the words, as argparse writes them", () => {
  assert.deepEqual(parse("-s W H, --size W H  Big [words: 2]", "-s 1 2").args, { size: ["1", "2"] });
});

test("an argument of several words needs them all", () => {
  const text = "<at>  [words: 2] [env: AT]";
  assert.equal(faultOf(text, "1", {}, "<at>"), "missing-argument: missing <at>, which is 2 values");
  assert.equal(faultOf(text, "1", { AT: "3 4" }, "<at>"), 'missing-value: <at> must be 2 values, not "1"');
  assert.deepEqual(parse(text, "1 2 3 4 f", {}, "<at>... <file>").args, { at: [["1", "2"], ["3", "4"]], file: "f" });
});

test("tags that contradict each other are the author's error", () => {
  const cases = [
    [
      "--x=<x>  [format: duration] [default: 30]",
      'the default of --x must be a duration such as 30s or 1h30m, not "30"',
    ],
    ["--x=<x>  [separator: ,] [choices: a b] [default: a,c]", 'the default of --x must be a or b, not "c"'],
    ["--x=<x>  [format: key=value] [default: a]", 'the default of --x must be key=value, not "a"'],
    ["--x <a> <b>  [words: 2] [default: 1]", 'the default of --x must be 2 words, not "1"'],
    ["--x[=<x>]  [type: integer] [preset: a]", 'the preset of --x must be a whole number, not "a"'],
    ["--x=<x>  [format: size] [choices: 1k big]", "each choice of --x must be a size"],
    ["--x=<x>  [format: duration] [range: 1..8]", "the range of --x must be like 1s..8h"],
    ["--x=<x>  [format: size] [type: integer]", "both [type: integer] and [format: size]"],
    ["--x=<x>  [format: file] [choices: a]", "both [choices: …] and [format: file]"],
    ["--x=<x>  [words: 2] [separator: ,]", "both [words: …] and [separator: …]"],
    ["--x=<x>  [words: 2] [format: key=value]", "both [words: …] and [format: key=value]"],
    ["--x[=<x>]  [words: 2]", "both [words: …] and a value that may be left out"],
    ["--x[=<x>]  [format: key=value]", "unless it has a [preset: …]"],
  ];
  for (const [text, message] of cases) {
    assert.throws(
      () => parse(text, ""),
      (error) => error instanceof UsageSyntaxError && error.message.includes(message),
      text,
    );
  }
});
