import assert from "node:assert/strict";
import { test } from "node:test";
import { applyFixes } from "../../../src/cli/lint/apply_fixes.ts";
import { lint } from "../../../src/cli/lint/lint.ts";
import { described, marked, testFaulty, testSound } from "../../support/findings.ts";

testFaulty([
  [
    "Usage: tool [options]\r\n\r\n--x=<x>  A [type:\r\n\t\tint].\r\n",
    "bad-tag",
    "[type:\r\n\t\tint]",
    "![type:\r\n\t\tinteger].\r\n",
  ],
  [described("--x=<x>\t😀\tA\u00a0[env:\u00a0$X] b"), "bad-tag", "[env:\u00a0$X]", "!A\u00a0[env:\u00a0X] b"],
  [described("-x,--ex=<x> A,-b [type: int]"), "bad-tag", "[type: int]", "!A,-b [type: integer]"],
  [described("Options: --x=<x>  [type: int]"), "bad-tag", "[type: int]", "![type: integer]"],
  ["\ufeffUsage: tool <a...>", "dots-in-name", "<a...>", "!\ufeffUsage: tool <a>..."],
  ["\x1b[1mUsage:\x1b[0m tool \x1b[4m<a...>\x1b[0m", "dots-in-name", "<a...>"],
  ["\x1b[1mUsage:\x1b[0m\n  tool <a...>", "dots-in-name", "<a...>", "!tool <a>..."],
]);

testFaulty([
  ["--x=<x>  A [type: int].", "bad-tag", "[type: int]", "!--x=<x>  A [type: integer]."],
  ["Usage: tool [--x]", "syntax", "Usage:"],
], { isOptionsOnly: true, program: "tool" });
testSound(["", "Global options:\n  -v, --verbose  Talk."], { isOptionsOnly: true, program: "tool" });

const fixesOf = (text) => lint(text).flatMap(({ fix }) => fix ?? []);

test("a fix that would make the text throw is not given", () => {
  const text = described("--wait=<t>  [type: duration] [default: 30]");
  assert.deepEqual(lint(text).map((finding) => [marked(text, finding), finding.fix]), [[
    "[type: duration]",
    undefined,
  ]]);
});

test("of two fixes that make the text throw together, only the first is certain", () => {
  assert.deepEqual(fixesOf(described("--n=<n>  [type: int] [default:many]")).map(({ isCertain }) => isCertain), [
    true,
    false,
  ]);
});

test("applyFixes applies fixes in any order, and leaves out one that collides", () => {
  const text = described("--n=<n>  [type: number] [min: 1] [max: 8] [env: $N]\n  --m=<m>  [default:1]");
  const fixed = described("--n=<n>  [type: number] [range: 1..8] [env: N]\n  --m=<m>  [default: 1]");
  assert.equal(applyFixes(text, fixesOf(text)), fixed);
  assert.equal(applyFixes(text, fixesOf(text).reverse()), fixed);
});
