import assert from "node:assert/strict";
import { test } from "node:test";
import { columnsOf } from "../../src/text/columns.ts";
import { listAlternatives, quote } from "../../src/text/quote.ts";
import { shellLine } from "../../src/text/shell_word.ts";
import { suggest } from "../../src/text/suggest.ts";

test("a wide character takes two columns, and an accent or a colour code none", () => {
  assert.deepEqual(["ab", "船", "⛵", "e\u0301", "\x1b[1mab\x1b[0m"].map(columnsOf), [2, 2, 2, 1, 2]);
});

test("a quoted word is short, and has no control character", () => {
  assert.equal(quote("a\x1b[2J\u202e"), '"a\\u001b[2J\\u202e"');
  assert.equal(quote("x".repeat(81)), `"${"x".repeat(80)}..."`);
});

test("alternatives read as a sentence", () => {
  assert.deepEqual([["a"], ["a", "b"], ["a", "b", "c"]].map(listAlternatives), ["a", "a or b", "a, b or c"]);
});

test("a line for a shell quotes only what needs it", () => {
  assert.equal(
    shellLine("t", ["a", "--to=b c", "it's", "\n"], { X: "1" }),
    String.raw`X=1 t a --to='b c' 'it'\''s' $'\012'`,
  );
});

test("only the nearest words are suggested, and a short word needs an exact start", () => {
  assert.deepEqual(suggest("sped", ["speed", "spade", "seed"]), ["speed", "seed"]);
  assert.deepEqual(suggest("ab", ["ac", "abc"]), ["abc"]);
});
