import assert from "node:assert/strict";
import { test } from "node:test";
import { convertHelp } from "../../src/cli/import/convert.ts";

const PLAIN = "Usage: kiln [options] [<pot>]\n\nOptions:\n  --shelf <shelf>  Where.\n";
const COMMANDER = "Usage: kiln [options] [pot]\n\nOptions:\n  -h, --help  display help for command\n";

/** A made-up help, and all of its notes. */
const cases: Record<string, [help: string, ...notes: RegExp[]]> = {
  "a row in a layout that is not read": [`${PLAIN}\nMore:\n> -f, --fan  Run the fan.`, /^-f, --fan: is missing/],
  "every mentioned option is named": [
    `${PLAIN}\nSee ${[..."abcdefghijklmn"].map((letter) => `--lid.${letter}`).join(" ")} too.`,
    /^does not take --lid\.a .* --lid\.n, which/,
  ],
  "a family of options": [`${PLAIN}\nSet a glaze with --glaze-<name>.`, /^does not take --glaze-<name>,/],
  "unlisted negations": [`${PLAIN}\nPut --no- before a flag to turn it off.`, /--no- forms/],
  "a flag with a value in the prose": [`${PLAIN}  --fan  Blow.\n\nTry --fan 3 first.`, /^--fan: .* writes --fan 3$/],
  "a flag with a type": [`${PLAIN}  --fan  Blow hard (number)`, /^--fan: takes no value.*\(number\)/],
  "a flag before an argument": [`${PLAIN}  --fan  Blow.\n\nExamples:\n  kiln --fan cup.pot`],
  "a value that may be a boolean": [`${PLAIN}  --lid <bool>  Shut it.`, /^--lid: needs a value, though <bool>/],
  "a plural placeholder": [`${PLAIN}  --skip <names>  Leave out.`, /^--skip: .* <names> may be several/],
  "a default in odd words": [`${PLAIN}  --cone <c>  Default cone: six`, /^--cone: has no default/],
  "a default in bare brackets": [`${PLAIN}  --cone <c>  Which cone [six]`, /^--cone: has no default; if \[six\]/],
  "a default in another paragraph": [`${PLAIN}\nBy default, --shelf is the top.`, /^--shelf: has no default/],
  "another thing's default": [`${PLAIN}  --cone <c>  Replaces the default cone`],
  "a quoted default that describes": [`${COMMANDER}  --cone <c>  cone (default: "all cones")`, /may only describe/],
  "a required option": [`${PLAIN}  --cone <c>  Which cone. Required.`, /^--cone: may be left out/],
  "an option that another requires": [`${PLAIN}  --cone <c>  Which cone. Required with a pot.`],
  "a number": [`${PLAIN}  --cone <c>  Which cone (integer)`, /^--cone: gives a string/],
  "a usage line further down": [`${PLAIN}\nTo cool it:\nkiln cool <hours>`, /^no usage line has <hours>,/],
  "an argument that no line has": [`${PLAIN}\nArguments:\n  clay  Which.`, /^clay: is described as an argument/],
  "options that are not listed": ["Usage: kiln [options] <pot>", /^\[options\] stands for nothing/],
  "commands that stayed prose": [
    "Usage: kiln <verb>\n\nAll commands (so far):\n  - fire - Heat it\n  - cool - Let it rest",
    /listed commands fire, cool;/,
  ],
  "two defaults": [`${COMMANDER}  --cone <c>  cone: six (default) or ten (default: "auto")`, /tells of two defaults/],
  "a default in a second row": [
    `${PLAIN}  --to=a  Here\n  --to=b  There (default: c)`,
    /^--to: has no default/,
    /described twice/,
  ],
  "another separator": [`${COMMANDER}  --skip <id>  ids, with semicolons between`, /^--skip: does not split/],
  "a variable": [`${PLAIN}  --cone <c>  Overrides KILN_CONE`, /^--cone: does not read KILN_CONE/],
  "a type as a placeholder": [`${PLAIN}  --cone=DECIMAL  Which cone`, /^--cone: gives a string/],
  "a placeholder in a name": [
    `${PLAIN}  --glaze.XXX=YYY  Set it`,
    /^--glaze\.XXX: is one option with exactly that name/,
  ],
  "a name that yargs wraps": [
    "kiln [options]\n\nOptions:\n  --longest-co  Wait  [boolean]\n  oling\n",
    /^--longest-co: its name is cut short.*"oling"/,
  ],
  "an argument's default in a sentence": [`${PLAIN}\nThe pot is the last one by default.`, /^<pot>: has no default/],
  "a variable with a short name": [`${PLAIN}  --hot  Same as env var HOT=1`, /^--hot: does not read HOT/],
  "a default below the argument's name": [
    `${PLAIN}\nPot\n  Which one. Defaults to the last.`,
    /^<pot>: has no default/,
  ],
  "a default in prose with line breaks of its own": [
    `${PLAIN}  --cone <c>  Which.\n  The default will be a guess, which goes like this:`,
    /^--cone: has no/,
  ],
  "commas in a default": [`${COMMANDER}  --cones <c>  which (default: "a,b")`, /^--cones: does not split/],
  "a lost argument is named once": [`${PLAIN}\nkiln cool <hours>\nkiln warm <hours>`, /^no usage line has <hours>,/],
  "commander's plain help": [
    `${COMMANDER}  --cone <c>  which cone (default: "six")\n  --tint [t]  tint (default: "red")\n  --no-fan  no fan\n` +
    "  --log <file>  where to log (default: )",
  ],
};

for (const [name, [help, ...expected]] of Object.entries(cases)) {
  test(`import's audit: ${name}`, () => {
    const messages = convertHelp(help).notes.map(({ message }) => message);
    assert.equal(messages.length, expected.length, messages.join("\n"));
    expected.forEach((note, index) => assert.match(messages[index]!, note));
  });
}

const readings: Record<string, [help: string, ours: RegExp]> = {
  "a long spelling in its own column": [`${PLAIN}  -c  --cone <c>  Which cone`, /-c, --cone=<c>/],
  "a value that is named count": [`${COMMANDER}  --peek [count]  peek`, /--peek \[<count>\]/],
  "the argument of cobra's root": [
    "Usage:\n  kiln pot-name [flags]\n\nFlags:\n  -h, --help  help for kiln",
    /<pot-name>/,
  ],
  "a command that inherits cobra's --help": [
    "Usage:\n  kiln fire [flags]\n\nGlobal Flags:\n  -h, --help  help for kiln",
    /kiln fire \[options\]/,
  ],
  "yargs with commander's words": [
    "kiln [pot]\n\nOptions:\n  --cone  which  [string]\n  --help  output usage information  [boolean]",
    /--cone=<cone>/,
  ],
  "a word that a man page breaks": ["Usage: kiln [--gent\u2010\n         ly] [<pot>]", /\[--gently\] \[<pot>\]/],
  "cac's nameless command": [
    "Usage:\n  $ kiln\n\nCommands:\n         fire the pots\n  cool  let it rest\n\nOptions:\n  -h, --help  Display this message",
    /Usage:\n {2}kiln cool \[options\]\n {2}kiln \[options\]\n/,
  ],
};

for (const [name, [help, ours]] of Object.entries(readings)) {
  test(`import reads ${name}`, () => assert.match(convertHelp(help).usage, ours));
}
