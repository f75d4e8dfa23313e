import assert from "node:assert/strict";
import { test } from "node:test";
import { echo, tool } from "../../support/router.ts";

/** The words that a completer sees before the cursor, or else the kind of path that is offered. */
async function wordsBefore(shell, line) {
  let seen;
  const complete = { words: (_, { args }) => (seen = args.words, []) };
  const t = tool([echo("a", "[<words>...]", { complete })], { completion: () => import("docroute/completion") });
  const { stdout } = await t(["completion", "__reply2", shell, line]);
  return seen ?? stdout.split("\0")[1];
}

const OPERATORS = "> >> >| >! >? < <> <? <<< << <<- &> &>> >& <& 2> 2>> 2>& 10< {fd}>".split(" ");

test("a redirection is no argument, and its target is a file", async () => {
  for (const operator of OPERATORS) {
    for (const target of ["f", " f", " 'f g'", "1"]) {
      assert.deepEqual(await wordsBefore("bash", `t a ${operator}${target} b `), ["a", "b"], operator + target);
      assert.equal(await wordsBefore("bash", `t a ${operator}${target}`), "files", operator + target);
    }
    assert.equal(await wordsBefore("bash", `t ${operator} `), "files", operator);
  }
});

for (
  const [line, expected] of [
    ["t a>f b ", ["a", "b"]],
    ["t 2 >f '3'>g 4&>h a5>i ", ["2", "3", "4", "a5"]],
    ["t >f 2>&1 <&- a ", ["a"]],
    ["t >1>f a ", ["a"]],
    [`t '>' ">f" \\> a `, [">", ">f", ">", "a"]],
    ["A=1 B='x y' C+=z 2>f t D=1 ", ["D=1"]],
    ["t $(a > b) <(c d) `e f` ${g:- h} (i j) ", ["$(a > b)", "<(c d)", "`e f`", "${g:- h}", "(i j)"]],
    [`t "$(a ")" $(b c))" '$(' "(" d `, [`$(a ")" $(b c))`, "$(", "(", "d"]],
    ["t > >(a b) c ", ["c"]],
  ]
) {
  test(`the arguments of ${line}`, async () => assert.deepEqual(await wordsBefore("bash", line), expected));
}

test("Nushell's tokens are unquoted, and an expression is one word", async () => {
  const read = (...spans) => wordsBefore("nushell", JSON.stringify(["t", ...spans, ""]));
  assert.deepEqual(await read('"a\\"\\n\\u{e9}"', "'b\\n'", "`c d`", 'k="e f"', "g\\"), [
    'a"\né',
    "b\\n",
    "c d",
    "k=e f",
    "g\\",
  ]);
  assert.equal((await read("(", "a", "(", "b", ")", ")", "$env", "HOME", '$"', "(", "c", ")", '"', "d")).length, 4);
});

test("PowerShell's script and replies are ASCII, which every code page reads alike", async () => {
  const complete = { x: () => [{ value: "é\n😀", description: "“so”" }, "half\ud800"] };
  const t = tool([echo("a", "go <x>", { complete })], { name: "t$é", completion: () => import("docroute/completion") });
  const script = (await t("completion powershell")).stdout;
  assert.match(script, /^[\n -~]+$/);
  assert.ok(script.includes('-CommandName "t$([char]0x24)$([char]0xe9)" '));

  const go = { type: "StringConstantExpressionAst", start: 2, text: "go", value: "go" };
  const request = btoa(JSON.stringify({ cursor: 5, word: "", arguments: [go] }));
  const fields = (await t(["completion", "__reply3", "powershell", request])).stdout.split("\0");
  assert.match(fields.join(""), /^[ -~]+$/);
  assert.deepEqual(fields.slice(8, -1).map(decodeURIComponent), ["é\n😀", "é\\n😀", "“so”", ""]);
});

test("a control character goes to bash in a form that 3.2 reads", async () => {
  const complete = { x: () => ["a\n\u0085"] };
  const t = tool([echo("a", "go <x>", { complete })], { completion: () => import("docroute/completion") });
  const { stdout } = await t(["completion", "__reply2", "bash", "t go "]);
  assert.equal(stdout.split("\0").at(-2), "a$'\\x0A'$'\\xC2\\x85'");
});
