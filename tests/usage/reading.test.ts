import assert from "node:assert/strict";
import { test } from "node:test";
import { createParser, UsageSyntaxError } from "../../mod.ts";
import { argsOf, matched, navalFate } from "../support/parse.ts";
import { readings } from "../support/readings.ts";

for (const [name, usage, line, args] of readings) {
  test(`reading: ${name}`, () => assert.deepEqual(argsOf(usage, line), args));
}

test("a byte-order mark, CRLF, colour, tabs and a common indent change nothing", () => {
  const line = "ship Ark move 1 2 -s3";
  for (
    const variant of [
      `\ufeff${navalFate}`,
      navalFate.replaceAll("\n", "\r\n"),
      navalFate.replace(/Usage:|--speed/g, "\x1b[1;4m$&\x1b[0m"),
      navalFate.replace(/ {2,}/g, "\t"),
      navalFate.replace(/^/gm, "      "),
    ]
  ) assert.deepEqual(matched(variant, line).dictionary, matched(navalFate, line).dictionary);
});

const faults = [
  ["no usage section", "Hello.", 1, 1, /no usage section; add/],
  ["an empty usage section", "Hi\nUsage:\n\nOptions:\n  -a", 2, 6, /empty/],
  ["an unclosed bracket", "Usage:\n  p a\n  p [--b (c)", 3, 5, /"\[" is never closed; add "\]"/],
  ["a bracket closed by the wrong kind", "Usage: p (a]", 1, 10, /"\(" is closed by "\]"; close it with "\)"/],
  ["a stray bracket", "Usage: p a\n\t\tb)", 2, 4, /"\)" closes nothing/],
  ["a flag given a value", "Usage: p --a=<x>\n\n--a  All.", 1, 10, /--a has a value here but none on line 3/],
  ["a missing placeholder", "Usage: p --a=<x>\n  p [--a]", 2, 6, /write "--a <x>"/],
  [
    "a default outside its choices",
    "Usage: p [options]\n\n  -c C  [choices: a b] [default: z]",
    3,
    3,
    /a or b, not "z"/,
  ],
  ["a list default outside its choices", "Usage: p [C...]\n\nC  [choices: a b] [default: a z]", 3, 1, /not "z"/],
  ["a negatable default that is no boolean", "Usage: p [options]\n\n--[no-]x  [default: red]", 3, 1, /true or false/],
];

for (const [name, usage, line, column, message] of faults) {
  test(`the author is told of ${name}`, () => {
    assert.throws(() => createParser(usage), (error) => {
      assert.ok(error instanceof UsageSyntaxError && error instanceof SyntaxError);
      assert.deepEqual([error.line, error.column], [line, column]);
      assert.match(error.message, message);
      return true;
    });
  });
}

test("an author's error shows the line with a caret", () => {
  assert.throws(() => createParser("Usage:\n  cart tip [--left | --right\n"), {
    name: "UsageSyntaxError",
    message: 'line 2, column 12: "[" is never closed; add "]"\n  cart tip [--left | --right\n           ^',
  });
});

test("a text that is not a string is refused", () => {
  assert.throws(() => createParser(undefined), UsageSyntaxError);
});
