import assert from "node:assert/strict";
import { test } from "node:test";
import { navalFate, refused } from "../support/parse.ts";

const p = (...lines) => `Usage:\n${lines.map((line) => `  p ${line}\n`).join("")}`;
const soil = "Usage: p [options]\n\n-s --soil=<s>  Ground [choices: clay sand]";

const cases = [
  [navalFate, "ship Ark move 1 2 --sped 3", "unknown-option", "unknown option --sped; did you mean --speed?"],
  [navalFate, "mine set 1 2 -moored", "unknown-option", "unknown option -m in -moored; did you mean --moored?"],
  [navalFate, "mine set 1 2 -x", "unknown-option", "unknown option -x"],
  [navalFate, "ship shoot 1", "missing-argument", "missing <y>"],
  [navalFate, "ship shoot 1 2 extra", "unexpected-argument", 'unexpected argument "extra"'],
  [navalFate, "ship Ark move 1 2 --speed", "missing-value", "--speed needs a value"],
  [navalFate, "ship Ark move 1 2 -s", "missing-value", "-s needs a value"],
  [
    navalFate,
    "mine set 1 2 --moored=yes",
    "unexpected-value",
    "--moored does not take a value, other than true or false",
  ],
  [navalFate, "mine set 1 2 --moored --drifting", "conflicting-option", "--moored cannot be used with --drifting"],
  [navalFate, "ship new Ark --speed=3", "inapplicable-option", '--speed does not apply to "ship new"'],
  [navalFate, "ship shoot 1 2 --moored", "inapplicable-option", '--moored does not apply to "ship shoot"'],
  [navalFate, "mine set 1 2 --d", "ambiguous-option", "--d is ambiguous: --drifting, --dry-run"],
  [navalFate, "ship Ark move 1 2 -s1 -s2", "repeated-option", "-s can be given only once"],
  [navalFate, "", "missing-command", "missing command: ship or mine"],
  [navalFate, "mine", "missing-command", "missing command: set or remove"],
  [navalFate, "ship Ark", "missing-command", "missing command: move"],
  [navalFate, "ship nwe Ark", "unknown-command", 'unknown command "nwe"; did you mean new?'],
  [navalFate, "ship Ark mvoe 1 2", "unknown-command", 'unknown command "mvoe"; did you mean move?'],
  [navalFate, "fly", "unknown-command", 'unknown command "fly"; expected ship or mine'],
  [soil, "--soil mud", "invalid-choice", '--soil must be clay or sand, not "mud"'],
  [soil, ["-s", ""], "invalid-choice", '-s must be clay or sand, not ""'],
  [p("[-v | -vv]"), "-vvv", "repeated-option", "-v can be given only 2 times"],
  [p("<pod> -- <cmd>..."), "web ls", "missing-argument", 'missing -- before "ls"'],
  [p("<src>... <dst>"), "a", "missing-argument", "missing <dst>"],
  [p("<src>... <dst> --mode=<m>"), "a b c", "missing-option", "missing --mode"],
  [p("(--day | --week) <x>"), "1", "missing-option", "missing --day or --week"],
  [p("[(--user=<u> --pass=<p>)]"), "--user me", "missing-option", "missing --pass"],
  [p("[(--at <x> <y>)]"), "--at 1", "missing-argument", "missing <y>"],
  [p("(<name> | --all)"), "x --all", "conflicting-option", '--all cannot be used with "x"'],
  [p("(set [--a] | remove)"), "remove --a", "conflicting-option", '--a cannot be used with "remove"'],
  [p("list --a", "list --b"), "list --a --b", "conflicting-option", "--b cannot be used with --a"],
  [p("list <x>", "list --all"), "list x --all", "conflicting-option", '--all cannot be used with "x"'],
  [p("(-ab | -ac | -bc)"), "-abc", "conflicting-option", "-a cannot be used with -b and -c"],
  [p("<x>", "<x> <y> <z>"), "a b c d", "unexpected-argument", 'unexpected argument "d"'],
  [
    p("<file>", "status [--short]"),
    "stauts --short",
    "unknown-command",
    'unknown command "stauts"; did you mean status?',
  ],
  [p("(-e <x>)..."), "-e 1 2", "no-match", "the arguments do not fit together as any usage line has them"],
  [p("<text>"), ["- buy milk"], "unknown-option", 'an argument that starts with "-" must come after --'],
  ["Usage: p\n\n--spare  Unused.", "--spare", "inapplicable-option", '--spare does not apply to "p"'],
];

for (const [usage, line, code, message] of cases) {
  test(`message: ${message}`, () => {
    const error = refused(usage, line);
    assert.deepEqual([error.code, error.message], [code, message]);
  });
}

test("control characters in a word are escaped, and the word itself is kept", () => {
  const word = "\x1b[2J\n\x9b\u202e\x7f";
  const error = refused("Usage: p", [word]);
  assert.equal(error.message, 'unexpected argument "\\u001b[2J\\n\\u009b\\u202e\\u007f"');
  assert.equal(error.word, word);
  assert.equal(refused("Usage: p", ["--\x07"]).message, "unknown option --\\u0007");
});

test("a huge word is shortened", () => {
  for (const word of ["x".repeat(1e6), `--${"x".repeat(1e6)}`, `-${"x".repeat(1e6)}`]) {
    assert.match(refused("Usage: p go [--xx]", [word]).message, /^unknown .{1,131}$/);
  }
});

test("of several ways that lack as much, the one that is written first is named", () => {
  const ways = [
    ["(<x> --a | <x> --b)", "1", "missing --a"],
    ["(go <a> | go <b> | go <c>)", "go", "missing <a>"],
    ["(go <a> <b> | go <c> <d>)", "go", "missing <a>"],
    ["(go <a> <b> | go <c>)", "go", "missing <c>"],
  ];
  for (const [pattern, line, message] of ways) assert.equal(refused(p(pattern), line).message, message, pattern);
});
