import { convertHelp } from "../../src/cli/import/convert.ts";
import assert from "node:assert/strict";
import { test } from "node:test";
import { guessValue } from "../../src/cli/import/guess_value.ts";
import { type ImportCase, testImports } from "../support/import_cases.ts";

const PLAIN = "Usage: kiln [options] [<pot>]\n\nOptions:\n  --shelf <shelf>  Where.\n";
const COBRA = "Usage:\n  kiln fire [flags]\n\nFlags:\n  -h, --help  help for fire\n      --shelf string  Where\n";
const YARGS = "kiln [pot]\n\nOptions:\n      --help  Show help  [boolean]\n";

const options: Record<string, ImportCase> = {
  "a value that an example leaves out": [
    `${PLAIN}\nkiln --shelf`,
    { "--shelf": { shelf: true }, "--shelf top a": { shelf: "top", pot: "a" } },
    /^--shelf: its value may be left out/,
  ],
  "a library's value stays required": [
    `${COBRA}\nExamples:\nkiln fire --shelf`,
    { "fire --shelf": "missing-value" },
    /^--shelf: needs a value, though the help also writes it with none/,
    /^its example "kiln fire --shelf" is refused/,
  ],
  "a bare use in its own prose": [
    `${PLAIN}  --fan <f>  Blow (e.g. --fan, --fan=low)`,
    { "--fan": { fan: true }, "--fan=low": { fan: "low" } },
    /^--fan: its value may be left out/,
  ],
  "prose that says the value may be missing": [
    `${PLAIN}  --fan <f>  Blow. If no value is given, gently.`,
    { "--fan": { fan: true } },
    /^--fan: its value may be left out, as it says "If no value"/,
    /^--fan: has no default/,
  ],
  "commas in an example": [
    `${PLAIN}\nExamples:\n  kiln --shelf a,b`,
    { "--shelf x,y": { shelf: ["x", "y"] } },
    /^--shelf: made it a list/,
  ],
  "commas inside one value": [`${PLAIN}\nExamples:\n  kiln --shelf row=a,col=b`, { "--shelf x,y": { shelf: "x,y" } }],
  "a comma in a number": [`${PLAIN}\nExamples:\n  kiln --shelf 1,000`, { "--shelf x,y": { shelf: "x,y" } }],
  "commas in a placeholder, and after e.g.": [
    `${PLAIN}  --air <air, air>  Air\n  --clay <c>  Clay, e.g. red,white`,
    { "--air a,b --clay c,d": { air: ["a", "b"], clay: ["c", "d"] } },
    /^--air: made it a list/,
    /^--clay: made it a list/,
  ],
  "an option that is typed twice": [
    `${PLAIN}  -C <c>  Set, as in -C a -C b\n\nkiln --shelf a --shelf b`,
    { "--shelf x --shelf y -C 1 -C 2": { shelf: ["x", "y"], C: ["1", "2"] } },
    /^--shelf: made it repeatable/,
    /^-C: made it repeatable/,
  ],
  "a default that a list would divide": [
    `${PLAIN}  --sign <s>  Sign (default: "by hand")\n\nkiln --sign a --sign b`,
    { "": { sign: "by hand" } },
    /^--sign: takes one value, though the help gives it twice/,
    /^--sign: took "by hand", spaces and all/,
  ],
  "a name that mostly repeats": [
    `${PLAIN}  --exclude <pot>  Leave it out`,
    { "--exclude a --exclude b": { exclude: ["a", "b"] } },
    /^--exclude: made it repeatable/,
  ],
  "pflag shows what repeats": [`${COBRA}      --exclude string  Leave it out`, {
    "fire --exclude a": { exclude: "a" },
  }],
  "a negation that the prose mentions": [
    `${PLAIN}  --fan  Blow, or not with --no-fan`,
    { "--no-fan": { fan: false }, "--fan": { fan: true }, "": { fan: undefined } },
    /^--fan: added --no-fan/,
  ],
  "negations in general": [
    `${PLAIN}  --fan  Blow\n\nPut --no- before a flag to turn it off.`,
    { "--no-fan": { fan: false }, "--no-shelf": "unknown-option" },
    /each long flag got one/,
  ],
  "a default satisfies what yargs requires": [
    `${YARGS}      --fan  Blow  [boolean] [required] [default: false]`,
    { "": { fan: false } },
    /^--fan: may be left out, though it says "required"/,
    /^added \[options\]/,
  ],
  "a flag that may take a value": [
    `${PLAIN}  --fan  Silent when set to 'low'`,
    { "--fan": { fan: true }, "--fan low": { fan: "low" } },
    /^--fan: shows no value, but may take one/,
  ],
};

const usageLines: Record<string, ImportCase> = {
  "an argument with a default": [
    "Usage: kiln <pot>\n\n  <pot>  What to fire, the last one by default.",
    { "": { pot: undefined }, "a": { pot: "a" } },
    /^<pot>: may be left out, as the help says "by default"/,
  ],
  "an argument that is several": [
    "Usage: kiln <pot>\n\nPot: One or more things to fire.",
    { "a b": { pot: ["a", "b"] }, "": "missing-argument" },
    /^<pot>: repeats, as the help says "One or more"/,
  ],
  "an option in place of an argument": [
    "Usage: kiln [options] <pot>\n\n  --pot <name>  Which.",
    { "--pot a": { optPot: "a", argPot: undefined } },
    /^<pot>: may be left out, as --pot may give it/,
  ],
  "an example with fewer words": [
    "Usage: kiln <pot>\n\nExamples:\n  $ kiln --help\n  $ kiln a\n  $ kiln --all\n\nOptions:\n  --all  Every one",
    { "--all": { all: true, pot: undefined } },
    /^made <pot> optional, to take the example "kiln --all"/,
    /^added \[options\]/,
  ],
  "an example with more words": [
    "Fire.\n\n  kiln a b\n\nUsage: kiln <pot>",
    { "x y z": { pot: ["x", "y", "z"] } },
    /^made <pot> repeatable/,
  ],
  "files after a flag are arguments": [
    `${PLAIN}  --fan  Blow\n\nExamples:\n  kiln --fan a.pot b.pot`,
    { "--fan x y": { fan: true, pot: ["x", "y"] } },
    /^made \[<pot>\] repeatable/,
  ],
  "arguments that only cobra's examples show": [
    `${COBRA}\nExamples:\n  kiln fire --shelf top <POT NAME>`,
    { "fire a b": { args: ["a", "b"] } },
    /^added \[<args>\.\.\.\]/,
    /^no usage line has <POT NAME>/,
  ],
  "an example that nothing makes fit changes nothing": [
    "Usage: kiln <pot>\n\nExamples:\n  $ kiln a b --hot",
    { "a": { pot: "a" }, "": "missing-argument" },
    /example "kiln a b --hot" is refused/,
    /^does not take --hot/,
  ],
  "commands that no usage line has": [
    "Usage:\n  kiln [flags]\n\nCommands:\n  fire  Heat it\n  cool  Let it rest\n\nFlags:\n  -h, --help  help for kiln",
    { "cool a": { cool: true, args: ["a"] }, "melt": "unknown-command" },
    /^added a usage line for the listed commands/,
    /--run does/,
  ],
  "commands whose rows show their options": [
    "  Usage\n    $ kiln [command]\n  Commands\n    fire [--cone <c>]\n    cool [--slowly]",
    { "fire --cone 6": { cone: "6" }, "cool --slowly": { slowly: true } },
  ],
  "a section of aliases": [
    COBRA.replace("\n\nFlags", "\n\nAliases:\n  fire, f\n\nFlags"),
    { "f": { f: true }, "fire": { fire: true } },
  ],
  "clap's choice of options": [
    "Usage: kiln <--cone <C>|--heat <H>> [POT]\n\nOptions:\n  --cone <C>  Cone\n  --heat <H>  Heat\n  -h, --help  Print help",
    { "--heat 9 a": { heat: "9", POT: undefined, pot: "a" }, "a": "missing-option" },
  ],
  "kinds of argument, with a star": ["Usage: kiln [file|glob*]", { "a b": { fileGlob: ["a", "b"] } }],
  "a path to Node before the program": [
    "Usage: /usr/bin/node /opt/bin/kiln [options]\n\n  --fan  Blow",
    { "--fan": { fan: true } },
  ],
  "a bare word after the options": [
    `${YARGS.replace("kiln [pot]", "Usage: kiln [options] pots")}`,
    { "a b": { pots: ["a", "b"] } },
    /^took pots for an argument/,
    /^took <pots> for one or more/,
  ],
  "kinds of argument, of which one is known": ["Usage: kiln [pot|pattern]", { "a": { potPattern: "a" } }],
  "the only argument, when the prose does not name it": [
    "Usage: kiln <pot>\n\nThis defaults to the last one if no argument is given.",
    { "": { pot: undefined } },
    /^<pot>: may be left out/,
  ],
  "usage lines with a paragraph each": [
    "Usage:\n\n  kiln fire <pot>\n    Heat it up\n    and wait.\n\n  kiln cool <pot>\n    Let it rest\n\nThat is all.",
    { "cool a": { cool: true, pot: "a" }, "fire a": { fire: true } },
  ],
  "pipes and redirections": [
    "Usage\n  $ kiln <pot> > <log>\n  $ cat <pot> | kiln > <log>",
    { "a": { pot: "a" }, "": { pot: undefined }, "a b": "unexpected-argument" },
  ],
  "a command before an optional argument": [
    "Usage: kiln fire [shelf]",
    { "fire top": { fire: true, shelf: "top" }, "cool": "unknown-command" },
  ],
  "remarks after a colon": [
    "USAGE:\n  kiln        : list the pots\n  kiln <POT>  : fire one pot",
    { "": { pot: undefined }, "a": { pot: "a" } },
  ],
  "a remark after a dash": [
    "Usage:\n  kiln [OPTION…] - fire pots\n\n  --fan  Blow",
    { "--fan": { fan: true }, "a": "unexpected-argument" },
  ],
  "a scoped package as the program": [YARGS.replace("kiln [pot]", "@clay/kiln fire <pot> [options]"), {
    "fire a": { fire: true, pot: "a" },
  }],
  "a second name for the program": [
    "Usage\n  kiln [options...]\n  kn [options...]\n\nOptions\n  --fan  Blow",
    { "": { fan: false } },
    /^left out kn/,
  ],
};

const layouts: Record<string, ImportCase> = {
  "names that are set flush right": [
    "\n  kiln fire [...flags]\n\n  --shelf <shelf>  Where.\n            --fan  Blow.\n           --vent  Air it.",
    { "fire --fan --vent": { fan: true, vent: true } },
  ],
  "a short spelling in a second column": [`${PLAIN}  --fan  -f  Blow`, { "-f": { fan: true } }],
  "thin spaces": ["Usage:\n\u2009kiln\u2009<pot>", { "a": { pot: "a" } }],
  "a negation in round brackets": [`${PLAIN}  -f, --(no-)fan  Blow`, { "--no-fan": { fan: false } }],
  "a dash for a missing short spelling": [`${PLAIN}  -, --fan  Blow`, { "--fan": { fan: true } }],
  "a placeholder in the prose's column": [`${PLAIN}  --cone   <integer> Which one.`, { "--cone 6": { cone: 6 } }],
  "a short spelling in round brackets": [`${PLAIN}  --fan (-f)  Blow`, { "-f": { fan: true } }],
  "kinds of value with a prefix": [
    `${PLAIN}  --plan <plan-name|plan-url>  Plan`,
    { "--plan x": { plan: "x" } },
  ],
  "a repeat that the prose asks for": [
    `${PLAIN}  --cone <c>  Cone (repeat the flag for multiple cones)`,
    { "--cone a --cone b": { cone: ["a", "b"] } },
    /^--cone: made it repeatable/,
  ],
  "a plus sign as an option": [`${PLAIN}  -+  Hide the cones`, { "-+": { "-+": true } }],
  "bullets": [`${PLAIN}  • -f, --fan  Blow`, { "-f": { fan: true } }],
  "types in a column": [
    "Usage: kiln [options]\n\n--cone  number?  which\n--fan  boolean?  blow\n--sign  [String] how to sign",
    { "--cone 6 --fan --sign a": { cone: 6, fan: true, sign: "a" } },
  ],
  "commander's words in a help with no placeholders": [
    `Usage: kiln [options]\n\n  -h, --help  output usage information\n  --log  Path to the log\n${
      [..."abcdefg"].map((letter) => `  --show-${letter}  Show it`).join("\n")
    }`,
    { "--log x --show-a": { log: "x", showA: true } },
    /^--log: shows no value, but was given one/,
    /took these for flags: --show-a /,
  ],
  "defaults that only describe": [
    `${PLAIN}  --a <a>  A, defaults to "null"\n  --b <b>  B (default: .kiln.{js,ts})\n` +
    '  --c <c>  C (default: "nearest kiln.js")\n  --lid  Shut it. This is on by default in winter.',
    { "": { a: undefined, b: undefined, c: undefined, lid: false } },
    /^--b: left the default/,
    /^--c: left the default "nearest kiln.js" as prose/,
    /^--lid: is off unless it is typed/,
    /took these for flags: --lid$/,
  ],
};

testImports({ ...options, ...usageLines, ...layouts });

test("import guesses from an option's name and prose whether it takes a value", () => {
  const rows = {
    value: [
      "--log  Path to the log",
      "--cones  Number of cones",
      "--glaze  Glaze to use",
      "--wait  Time to cool, in seconds",
      "--shelf  Put it on this shelf",
      "--clay  Specify the clay",
    ],
    either: ["--ignore  Ignore cracked pots", "--skip-pot  Skip the given file", "--sign  Use a custom stamp"],
    flag: [
      "--fan  Enable the fan",
      "--dry-run  A trial",
      "--log  Whether to write a log",
      "--list-cones  List the cones and exit",
      "--ignore-cracks  Ignore cracked pots",
      "--slow  Slow mode",
    ],
  };
  for (const [guess, list] of Object.entries(rows)) {
    for (const row of list) assert.equal(guessValue(...row.split("  ")), guess, row);
  }
});

test("import keeps a remark beside a usage line, without its mark", () => {
  assert.match(convertHelp("Usage: kiln <pot>   # fire one pot").usage, /^fire one pot\n\nUsage:/);
});
