import assert from "node:assert/strict";
import { test } from "node:test";
import { CliError } from "../../../mod.ts";
import { columnsOf, withoutCodes } from "../../../src/text/columns.ts";
import { readings } from "../../support/readings.ts";
import { echo, tool } from "../../support/router.ts";

const at = (columns, env = { NO_COLOR: "1" }) => ({ terminal: { stdout: true, stderr: true, columns }, env });
const show = async (text, options) =>
  (await tool([echo("a", "a")], { topics: { text } })("help text", options)).stdout.replace(/\n$/, "");
const fit = (text, columns, env) => show(text, at(columns, env));

const build = `Compile a package and all that it depends on, unless nothing has changed since the last build of it.

Usage: t build [--package <spec>]... [--target <triple>] [-j N] (--debug | --release) <input file>

Options:
      --message-format <fmt>    How errors are printed [choices: human, short, json] [default: human].
  -q, --quiet                   Print no log.
      --key <k>                 The key of the registry, which is read from the keyring of the system
                                if it is left out, and is never written to any log or to the lock file
                                of the package.
      --target <triple>         Build for a target:
                                  host  the machine that this runs on, whatever it may be
                                  wasm  a browser
`;

test("a description goes on under its column, and one that was wrapped by hand is filled again", async () => {
  assert.equal(
    (await tool([echo("build", build)])("build -h", at(80))).stdout,
    `Compile a package and all that it depends on, unless nothing has changed since
the last build of it.

Usage: t build [--package <spec>]... [--target <triple>] [-j N]
         (--debug | --release) <input file>

Options:
      --message-format <fmt>    How errors are printed
                                [choices: human, short, json] [default: human].
  -q, --quiet                   Print no log.
      --key <k>                 The key of the registry, which is read from the
                                keyring of the system if it is left out, and is
                                never written to any log or to the lock file of
                                the package.
      --target <triple>         Build for a target:
                                  host  the machine that this runs on, whatever
                                        it may be
                                  wasm  a browser
`,
  );
});

test("with too little room, prose goes below its option, and takes its own list along", async () => {
  assert.equal(
    (await fit(build, 50)).split("Options:\n")[1],
    `      --message-format <fmt>
        How errors are printed
        [choices: human, short, json]
        [default: human].
  -q, --quiet                   Print no log.
      --key <k>
        The key of the registry, which is read
        from the keyring of the system if it is
        left out, and is never written to any log
        or to the lock file of the package.
      --target <triple>
        Build for a target:
          host  the machine that this runs on,
                whatever it may be
          wasm  a browser`,
  );
});

test("a text stays as written in a pipe, and where it fits", async () => {
  for (const options of [{}, at(102), { terminal: { stderr: true, columns: 40 } }]) {
    assert.equal((await tool([echo("build", build)])("build -h", options)).stdout, build);
  }
  assert.equal(await fit(build, undefined), await fit(build, 80));
});

const WORDS = "one two three four five six seven eight";
for (
  const [name, text, expected] of [
    [
      "a bullet",
      `- ${WORDS}\n10. ${WORDS}`,
      "- one two three four five six\n  seven eight\n10. one two three four five\n    six seven eight",
    ],
    ["an indented paragraph", `  ${WORDS}`, "  one two three four five six\n  seven eight"],
    ["two spaces after a sentence", `Go.  ${WORDS}`, "Go.  one two three four five\nsix seven eight"],
    ["an option with no gap", `-a ${WORDS}\n-b Bee`, "-a one two three four five six\n    seven eight\n-b Bee"],
    ["a break that is meant", `Modes\n${WORDS}\nEnd`, "Modes\none two three four five six\nseven eight\nEnd"],
    ["a long word", `See ${"x".repeat(35)} now`, `See\n${"x".repeat(35)}\nnow`],
    ["a placeholder", "It reads all of the <input file> first", "It reads all of the\n<input file> first"],
    [
      "a tag longer than a line",
      `Pick any of these [choices: ${WORDS}]`,
      "Pick any of these\n[choices: one two three four\nfive six seven eight]",
    ],
    ["tabs", `-a\t${WORDS}\n-b\tBee`, "-a      one two three four\n        five six seven eight\n-b\tBee"],
    ["wide characters", `-a  ${"漢".repeat(15)}`, `-a  ${"漢".repeat(13)}\n    漢漢`],
    [
      "the author's colours",
      `\x1b[1m-a\x1b[0m  \x1b[2m${WORDS}\x1b[0m`,
      "\x1b[1m-a\x1b[0m  \x1b[2mone two three four five\n    six seven eight\x1b[0m",
    ],
    [
      "an option and its value",
      "Usage: t copy --all --from <a> --to DIR",
      "Usage: t copy --all --from <a>\n    --to DIR",
    ],
    [
      "a bracket longer than a line",
      "Usage:\n  t [--aa <a> | --bb <b> | --cc <c> | --dd]",
      "Usage:\n  t [--aa <a> | --bb <b> |\n    --cc <c> | --dd]",
    ],
    [
      "a usage line wrapped by hand",
      "Usage:\n  t go [--alpha] [--beta] [--gamma]\n     [--delta]\n  t stop",
      "Usage:\n  t go [--alpha] [--beta]\n    [--gamma] [--delta]\n  t stop",
    ],
    ["a prompt", `$ t ${WORDS}`],
    ["examples", `Examples:\n  # ${WORDS}\n  t ${WORDS}`],
    ["fenced code", `\`\`\`\n${WORDS}\n\`\`\``],
    ["a continued command", `t ${WORDS} \\\n  ${WORDS}`],
    [
      "what follows examples",
      `Examples:\n  t\n\nNotes:\n${WORDS}`,
      "Examples:\n  t\n\nNotes:\none two three four five six\nseven eight",
    ],
  ]
) test(`at 30 columns: ${name}`, async () => assert.equal(await fit(text, 30), expected ?? text));

test("colour and CRLF change nothing in the layout", async () => {
  for (const columns of [50, 80]) {
    const plain = await fit(build, columns);
    const coloured = await fit(build, columns, {});
    assert.notEqual(coloured, plain);
    assert.equal(withoutCodes(coloured), plain);
    assert.equal(await fit(build.replaceAll("\n", "\r\n"), columns), `${plain.replaceAll("\n", "\r\n")}\r`);
  }
});

test("only white space changes, in any text and at any width", async () => {
  for (const text of [build, ...readings.map(([, usage]) => usage)]) {
    for (const columns of [1, 24, 50]) {
      assert.deepEqual((await fit(text, columns)).match(/\S+/g), text.match(/\S+/g), text);
    }
  }
});

test("every part of a tool's help and of its errors fits", async () => {
  const long = `${WORDS} ${WORDS} ${WORDS}`;
  const t = tool([echo("build", build, { aliases: ["compile-it-all", "make-everything-now", "build-all-of-it"] })], {
    description: long,
    footer: long,
    options: `--colour=<when>  ${long}`,
    topics: { words: long },
    version: "1",
  });
  for (const columns of [40, 50, 80]) {
    for (const line of ["-h", "build -h", "help words", "biuld", "build --message-format=x --debug a"]) {
      const { stdout, stderr } = await t(line, at(columns, {}));
      assert.ok(stdout || stderr);
      assert.deepEqual((stdout + stderr).split("\n").filter((each) => columnsOf(each) > columns), []);
    }
  }
});

const handler = () => {
  throw new CliError(WORDS, { hint: `Try ${WORDS}` });
};
const failing = { usage: "Usage: t go [--alpha] [--beta] [--gamma] [--delta]", handler };

test("an error is wrapped at a terminal only", async () => {
  const t = tool([failing]);
  assert.equal(
    (await t("go", at(30))).stderr,
    "t: one two three four five six\n  seven eight\nTry one two three four five\nsix seven eight\n",
  );
  assert.equal((await t("go")).stderr, `t: ${WORDS}\nTry ${WORDS}\n`);
  assert.equal(
    (await t("go --alpah", at(30))).stderr,
    `t: unknown option --alpah; did
  you mean --alpha?

Usage:
  t go [--alpha] [--beta]
    [--gamma] [--delta]

Run "t go --help" for more.
`,
  );
});

test("onHelp gets the help as it would be printed, and onError gets unwrapped fields", async () => {
  const got = [];
  const t = tool([failing], {
    onHelp: ({ help }) => void got.push(help),
    onError: ({ message, usage }) => void got.push(message, usage),
  });
  await t("go -h", at(30, {}));
  await t("go --alpah", at(30, {}));
  assert.deepEqual(got, [
    (await tool([failing])("go -h", at(30))).stdout,
    "unknown option --alpah; did you mean --alpha?",
    "Usage:\n  t go [--alpha] [--beta] [--gamma] [--delta]",
  ]);
});
