import assert from "node:assert/strict";
import { test } from "node:test";
import { prompts } from "docroute/prompts";
import { shellWords } from "../../../src/cli/examples/shell_words.ts";
import { valueQuestion } from "../../../src/plugins/prompts/question.ts";
import { askForTuples } from "../../../src/plugins/prompts/tuples.ts";
import { describeElements } from "../../../src/dispatch/routing/describe_elements.ts";
import { prepareCommand } from "../../../src/dispatch/routing/prepare.ts";
import { echo, tool } from "../../support/router.ts";

const textOf = (pattern, description) => `Usage: t go ${pattern}\n\n${description}`;
const asking = (...parts) => tool([echo("go", textOf(...parts))], { plugins: [prompts()], options: "-v, --verbose" });
const questionFor = (...parts) => valueQuestion(describeElements(prepareCommand(textOf(...parts), true))[1]);
const surroundings = { files: { "/home/me/in/a.txt": "" }, env: { HOME: "/home/me" } };

/** A pattern, its description, the answers, the values that they give, and the reason for each refused answer. */
const dialogues = [
  ["--x=<l>", "--x=<l>  [separator: ,]", ["a, b"], { x: ["a", "b"] }],
  [
    "--x=<l>",
    "--x=<l>  [separator: ,] [choices: a b]",
    ["a,z", ["a", "b"]],
    { x: ["a", "b"] },
    '--x must be a or b, not "z"',
  ],
  ["<x>", "<x>  [separator: ,] [choices: a b]", [["a", "b"]], { x: ["a", "b"] }],
  ["<x>... <y>", "<x>  [separator: :]", [["a:b", "c"], "d"], { x: ["a", "b", "c"], y: "d" }],
  ["--x=<l>", "--x=<l>  [separator: ,] [default: a b,c]", [""], { x: ["a b", "c"] }],
  [
    "--x=<p>",
    "--x=<p>  [format: key=value]",
    ["a", ["a=1", "b=x y"]],
    { x: { a: "1", b: "x y" } },
    '--x must be key=value, not "a"',
  ],
  ["<x>", "<x>  [format: key=value] [separator: ,] [type: integer]", [["a=1", "b=2"]], { x: { a: 1, b: 2 } }],
  [
    "--x=<t>",
    "--x=<t>  [format: duration]",
    ["30", "30s"],
    { x: 30_000 },
    '--x must be a duration such as 30s or 1h30m, not "30"',
  ],
  [
    "<x>",
    "<x>  [format: size] [range: ..1k]",
    ["2k", "1 kB"],
    { x: 1000 },
    '<x> must be a size of at most 1KiB, not "2k"',
  ],
  [
    "<x>",
    "<x>  [format: url]",
    ["a.test", "https://a.test/?a&b"],
    { x: "https://a.test/?a&b" },
    '<x> must be a URL such as https://example.com, not "a.test"',
  ],
  [
    "<x>",
    "<x>  [format: file]",
    ["~/in", "~/in/b.txt", "~/in/a.txt"],
    { x: "/home/me/in/a.txt" },
    '<x> must be a file, but "~/in" is a directory',
    '<x> must be a file, but "~/in/b.txt" does not exist',
  ],
  [
    "--x=<d>",
    "--x=<d>  [format: directory]",
    ["~/in/a.txt", "~/in"],
    { x: "/home/me/in" },
    '--x must be a directory, but "~/in/a.txt" is a file',
  ],
  [
    "--x <a> <b> <y>",
    "--x <a> <b>  [words: 2] [type: number]",
    ["1", "1 2 3", "1 z", "-1 -2", "y"],
    { x: [-1, -2], y: "y" },
    '--x must be 2 values, not "1"',
    "--x takes 2 values",
    '--x must be a number, not "z"',
  ],
  ["--x <a> <b>", "--x <a> <b>  [words: 2]", [["a", "-v"], ["a", "--"], ["a", "--he"], ["-v", "b c"]], {
    x: ["-v", "b c"],
  }, ...Array(3).fill("the command line would not read that as --x")],
  ["--x <a> <b>", "--x <a> <b>  [words: 2] [default: 1 2]", [""], { x: ["1", "2"] }],
  [
    "(--x <a> <b>)...",
    "--x <a> <b>  [words: 2]",
    ["a b c", "a b c d"],
    { x: [["a", "b"], ["c", "d"]] },
    '--x must be groups of 2 values, not "a b c"',
  ],
  [
    "<x> <y>",
    "<x>  [words: 2]",
    ["a", ["a b", "-c"], "d"],
    { x: ["a b", "-c"], y: "d" },
    '<x> must be 2 values, not "a"',
  ],
  ["<x>... <y>", "<x>  [words: 2]", ["a b c d", "e"], { x: [["a", "b"], ["c", "d"]], y: "e" }],
  ["(<x> <y>)...", "<x>  [words: 2]", ["a b c d", "a b", "e"], { x: [["a", "b"]], y: ["e"] }, "<x> takes 2 values"],
  ["--x[=<n>]", "--x[=<n>]  [preset: 9] [type: integer]", [""], { x: 9 }],
  ["--x[=<n>]", "--x[=<n>]  [preset: a,b] [separator: ,]", [""], { x: ["a", "b"] }],
  ["--x[=<n>]", "--x[=<n>]  [preset: 9] [type: integer]", ["3"], { x: 3 }],
];

for (const [pattern, description, answers, values, ...reasons] of dialogues) {
  test(`${pattern} with ${description} takes ${JSON.stringify(answers)}, and its line parses back`, async () => {
    const t = asking(pattern, description);
    const { said, stderr } = await t("go", { answers, ...surroundings });
    assert.deepEqual(said.args, { go: true, ...values });
    const lines = stderr.trimEnd().split("\n");
    const again = await t(shellWords(lines.pop().slice("$ t ".length)), surroundings);
    assert.deepEqual(lines, reasons.map((reason) => `t: ${reason}`));
    assert.deepEqual([again.said, again.stderr], [said, ""]);
  });
}

test("no word of a secret tuple or map is printed", async () => {
  const login = await asking("--x <user> <key>", "--x <user> <key>  [words: 2] [secret]")("go", {
    answers: ["me", "me -v"],
  });
  assert.deepEqual(login.said.args.x, ["me", "-v"]);
  assert.equal(login.stderr, "t: --x must be 2 values\n$ t go --x '<user>' '<key>'\n");
  const pair = await asking("<x>", "<x>  [words: 2] [secret]")("go", { answers: ["me key"] });
  assert.equal(pair.stderr, "$ t go '<x>' '<x>'\n");
  const map = await asking("--x=<p>", "--x=<p>  [format: key=value] [secret]")("go", { answers: ["key", "a=key"] });
  assert.equal(map.stderr, "t: --x must be key=value\n$ t go --x='<p>'\n");
});

test("a tuple that was typed in part, or a typed path that is missing, is an error and no question", async () => {
  for (
    const [pattern, description, line] of [
      ["<x>", "<x>  [words: 2]", "go 1"],
      ["<x> <y>", "<x>  [words: 2]", "go 1"],
      ["<x>...", "<x>  [words: 2]", "go 1 2 3"],
      ["--x <a> <b> <y>", "--x <a> <b>  [words: 2]", "go --x 1"],
      ["<x> <y>", "<x>  [format: file]", "go ~/absent"],
    ]
  ) {
    const t = asking(pattern, description);
    const usual = await t(line, surroundings);
    assert.equal(usual.code, 2);
    assert.deepEqual(await t(line, { answers: ["a b", "c"], ...surroundings }), usual);
  }
});

test("a question says what to type", () => {
  const notes = {
    "[format: duration]": "a duration such as 30s or 1h30m",
    "[format: size]": "a size such as 512, 10kB or 4MiB",
    "[format: url]": "a URL such as https://example.com",
    "[format: directory]": "the path of a directory",
    "[separator: ,]": 'separated by ","',
    "[format: key=value] [choices: a b]": "key=value, where the value is a or b; one a line, then an empty line",
  };
  for (const [tags, note] of Object.entries(notes)) {
    const { text, menu } = questionFor("--x=<v>", `--x=<v>  What ${tags}.`);
    assert.deepEqual([text, menu], [`What (--x; ${note})`, undefined]);
  }
  assert.equal(questionFor("--x[=<v>]", "--x[=<v>]  Port [preset: 9].").text, "Port (--x; no value means 9)");
});

test("the choices of a list with a separator are ticked, starting from its default", () => {
  const { menu, isList, defaults } = questionFor("<x>", "<x>  [separator: ,] [choices: a b c] [default: a,c]");
  assert.deepEqual([menu.length, isList, defaults], [3, true, ["a", "c"]]);
});

test("a person is asked for a tuple word by word", async () => {
  const talk = async (pattern, description, answers) => {
    const heard = [];
    const words = await askForTuples({
      ask: ({ text }) => (heard.push(text), Promise.resolve(answers.shift())),
      tell: (reason) => heard.push(reason),
    }, questionFor(pattern, description));
    return [words, ...heard];
  };
  assert.deepEqual(await talk("--x <a> <b>", "--x <a> <b>  [words: 2]", [["1 2"], [], ["3"]]), [
    ["1 2", "3"],
    "--x: <a>",
    "--x: <b>",
    "<b> is needed too",
    "--x: <b>",
  ]);
  assert.deepEqual(await talk("<x>...", "<x>  [words: 2]", [["1"], ["2"], []]), [
    ["1", "2"],
    "<x>: value 1 of 2",
    "<x>: value 2 of 2",
    "<x>: value 1 of 2, or an empty line to end",
  ]);
  assert.deepEqual((await talk("<x>", "<x>  [words: 2] [default: 1 2]", [[], ["5"]]))[0], ["1", "5"]);
  assert.equal((await talk("<x>", "<x>  [words: 2]", [["1"]]))[0], undefined);
});
