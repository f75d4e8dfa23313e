import assert from "node:assert/strict";
import { test } from "node:test";
import { convertHelp } from "../../src/cli/import/convert.ts";

const PLAIN = "Usage: kiln [options] [<pot>]\n\nOptions:\n  --shelf <shelf>  Where.\n";
const COMMANDER = "Usage: kiln [options] [pot]\n\nOptions:\n  -h, --help  display help for command\n";

/** A made-up help, and all of its notes. */
const cases: Record<string, [help: string, ...notes: RegExp[]]> = {
  "a row in a layout that is not read": [`${PLAIN}\nMore:\n* -f, --fan  Run the fan.`, /^-f, --fan: is missing/],
  "every mentioned option is named": [
    `${PLAIN}\nSee ${[..."abcdefghijklmn"].map((letter) => `--lid.${letter}`).join(" ")} too.`,
    /^does not take --lid\.a .* --lid\.n, which/,
  ],
  "a family of options": [`${PLAIN}\nSet a glaze with --glaze-<name>.`, /^does not take --glaze-<name>,/],
  "unlisted negations": [`${PLAIN}\nPut --no- before a flag to turn it off.`, /--no- forms/],
  "a flag with a value in the prose": [`${PLAIN}  --fan  Blow.\n\nTry --fan 3 first.`, /^--fan: .* writes --fan 3$/],
  "a flag with a type": [`${PLAIN}  --fan  Blow hard (number)`, /^--fan: takes no value.*\(number\)/],
  "a flag before an argument": [`${PLAIN}  --fan  Blow.\n\nExamples:\n  kiln --fan cup.pot`],
  "a value that an example leaves out": [`${PLAIN}\nkiln --shelf`, /^--shelf: needs a value/],
  "a value that may be a boolean": [`${PLAIN}  --lid <bool>  Shut it.`, /^--lid: needs a value, though <bool>/],
  "commas in an example": [`${PLAIN}\nExamples:\n  kiln --shelf a,b`, /^--shelf: does not split/],
  "an option that is typed twice": [`${PLAIN}\nkiln --shelf a --shelf b`, /^--shelf: is typed twice/],
  "a plural placeholder": [`${PLAIN}  --skip <names>  Leave out.`, /^--skip: .* <names> may be several/],
  "a default in odd words": [`${PLAIN}  --cone <c>  Default cone: six`, /^--cone: has no default/],
  "a default in bare brackets": [`${PLAIN}  --cone <c>  Which cone [six]`, /^--cone: has no default; if \[six\]/],
  "a default in another paragraph": [`${PLAIN}\nBy default, --shelf is the top.`, /^--shelf: has no default/],
  "another thing's default": [`${PLAIN}  --cone <c>  Replaces the default cone`],
  "a quoted default that describes": [`${COMMANDER}  --cone <c>  cone (default: "the last")`, /may only describe/],
  "a required option": [`${PLAIN}  --cone <c>  Which cone. Required.`, /^--cone: may be left out/],
  "an option that another requires": [`${PLAIN}  --cone <c>  Which cone. Required with a pot.`],
  "a number": [`${PLAIN}  --cone <c>  Which cone (integer)`, /^--cone: gives a string/],
  "a usage line further down": [`${PLAIN}\nTo cool it:\nkiln cool <hours>`, /^no usage line has <hours>,/],
  "an argument that no line has": [`${PLAIN}\nArguments:\n  clay  Which.`, /^clay: is described as an argument/],
  "an argument in an unnamed list": [
    "Usage: kiln <pot>\n\n  <pot>  What to fire, the last one by default.",
    /^<pot>: has no default/,
    /^<pot>: is required/,
  ],
  "options that are not listed": ["Usage: kiln [options] <pot>", /^\[options\] stands for nothing/],
  "commands that stayed prose": [
    "Usage: kiln <verb>\n\nAll commands (so far):\n  - fire - Heat it\n  - cool - Let it rest",
    /listed commands fire, cool;/,
  ],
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
