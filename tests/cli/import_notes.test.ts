import { type ImportCase, testImports } from "../support/import_cases.ts";
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { createParser } from "docroute";
import { convertHelp } from "../../src/cli/import/convert.ts";
import { isForeignHelp } from "../../src/cli/import/recognise.ts";
import { router } from "../../src/cli/router.ts";
import { foreignHelps } from "../support/foreign_helps.ts";
import { root } from "../support/process.ts";

const CAC = "Usage:\n  $ kiln [...pots] [options]\n\nOptions:\n  -h, --help  Display this message\n";
const COMMANDER = "Usage: kiln [options] [pot]\n\nOptions:\n  -h, --help  display help for command\n";
const YARGS = "kiln [pot]\n\nOptions:\n      --help  Show help  [boolean]\n";
const PLAIN = "Usage: kiln [options] [<pot>]\n\nOptions:\n  --shelf <shelf>  Where.\n";

const cases: Record<string, ImportCase> = {
  "an optional list leaves the next word alone": [
    `${PLAIN}  --vent[=<SIDE>...]  Open the vents.\n  --fan[=SIDE...]  Run the fans.`,
    { "--vent a": { vent: [true], pot: "a" }, "--fan=x,y a": { fan: ["x", "y"], pot: "a" } },
    /--vent: took its values for a list/,
    /--fan: took its values for a list/,
  ],
  "commander's optional list may be bare": [
    `${COMMANDER}  --vent [sides...]  open them`,
    { "--vent": { vent: [true] } },
    /no fixed number of words/,
  ],
  "false is no default of a value": [
    `${CAC}  --glaze [kind]  Glaze it (default: false)\n  --rack <name>  Rack it (default: false)`,
    { "a": { glaze: undefined, rack: undefined }, "a --glaze": { glaze: true } },
    /--glaze: dropped the default false/,
    /--rack: dropped the default false/,
  ],
  "false stays where it is a choice": [
    `${PLAIN}  --lid <lid>  Lid [possible values: true, false] [default: false]`,
    { "a": { lid: "false" } },
  ],
  "a described default stays prose": [
    `${CAC}  --mode <m>  How (default: raku or salt)\n  --log <l>  Log (default: !process.env.CI)`,
    { "a": { mode: undefined, log: undefined } },
    /left the default "raku or salt"/,
    /left the default "!process.env.CI"/,
  ],
  "the default of an optional value may be a preset": [
    `${PLAIN}  --peek[=<AT>]  Peek at [default: 90]. It is slow.\n  --tint[=<WHEN>]  Tint [default: auto]`,
    { "a": { peek: undefined, tint: "auto" } },
    /--peek: left the default "90".*preset/,
    /--tint: took "auto".*preset/,
  ],
  "a default in a home folder": [
    `${PLAIN}  --log <f>  Log (default "/home/ada/log")`,
    { "a": { log: "/home/ada/log" } },
    /only on the machine/,
  ],
  "cac's types": [
    `${CAC}  --heat <heat>  [number] how hot (default: 900)\n  --lid  [boolean] close it`,
    { "a": { heat: 900 }, "--heat 5 --lid": { heat: 5, lid: true }, "--heat x": "invalid-number" },
  ],
  "prose under Usage:": [
    "Usage:\n  Fire one or more pots.\n  kiln fire [flags] <pot>\n  Then let them cool down.\n  kiln cool <pot>\n\nFlags:\n  --heat=<val>  How hot",
    { "fire a --heat 9": { fire: true, pot: "a", heat: "9" }, "cool a": { cool: true } },
  ],
  "values that only a bracket list shows": [
    `Usage:\nkiln fire [<pot> ...]\n\nOptions:\n[--cone <cone>] [-s|--shelf <name> [-s|--shelf <name> ...]]\n[--no-vent] [--gas|--wood] [--air <thin|rich>]\n\n  --cone\n    The cone.\n\n  -s|--shelf\n    The shelf.\n\n  --vent\n    Vent it.\n`,
    {
      "fire --cone 6 -s a -s b x": { cone: "6", shelf: ["a", "b"], pot: ["x"], vent: true },
      "fire --no-vent --wood --air rich": { vent: false, wood: true, air: "rich" },
    },
    /added \[options\]/,
    /\[--gas\|--wood\] no longer exclude/,
    /took thin, rich for its choices/,
  ],
  "dots for a value, and a value after a colon": [
    'Usage:\n  kiln [options] [green pots]\n\n  --out=...  Where to\n  --mark:K=V  Mark it\n  --fire  Fire it (or "--fire=slow")',
    {
      "--out=x a b --mark=k=v --fire": { out: "x", greenPots: ["a", "b"], fire: true },
      "--fire=slow": { fire: "slow" },
    },
    /took <green pots> for one or more/,
    /--mark: a value cannot follow ":"/,
    /--fire: gave it a value that may be left out/,
  ],
  "labelled lines below an option": [
    "kiln: The Pot Baker\n\nFLAGS\n\n--cone, -c\nSet the cone.\none of: six/6, ten\ndefault: ten\n\n--glaze\nAdd them.\none or more: ash, salt\ndefault: undefined\n\n--vent\nLet air in.\ntype: boolean\ndefault: false\n\n--peek\nLook in.",
    {
      "-c 6 --glaze ash,salt --vent": { cone: "6", glaze: ["ash", "salt"], vent: true },
      "a": { cone: "ten" },
      "-c 7": "invalid-choice",
    },
    /named "kiln"/,
    /took these for flags: --peek$/,
    /took "ten" for the literal value/,
  ],
  "several words that only the usage line shows": [
    "usage: kiln [--size W H] POT",
    { "--size 1 2 a": { size: ["1", "2"], pot: "a" } },
    /--size: took W H for its 2 words/,
  ],
  "a value that only the usage line shows": [
    "Usage: kiln [--cone <n>] <pot>\n\n  --cone  The cone.",
    { "a --cone 6": { cone: "6", pot: "a" } },
    /--cone: took its value from the usage line/,
  ],
  "oclif's choices, and a required option with a default": [
    "USAGE\n  $ kiln fire --to <value> [--air thin|rich] [--lid --seal]\n\nFLAGS\n  --air=<option>  Air\n                  <options: thin|rich>\n  --to=<value>    (required) [default: top] Where\n  --lid           Lid\n  --seal          Seal",
    { "fire": { to: "top" }, "fire --air wet": "invalid-choice", "fire rich": "unexpected-argument" },
    /for all or none/,
  ],
  "a usage line that wraps inside a bracket": [
    "Usage: kiln [--lid] [--cone=\nN] [\n--vent] [POT]...",
    { "--cone=6 --vent a b": { cone: "6", vent: true, pot: ["a", "b"] } },
  ],
  "a help with no placeholders": [
    "Usage: kiln [options]\n\n  --log  Path to the log\n  --heat  Heat (default 900)\n  --cone  The cone\n  --vent  Let air in",
    { "--log x --vent": { log: "x", heat: "900", vent: true }, "--cone 6": { cone: "6" } },
    /took these for flags: --vent/,
    /--cone: shows no value, but may take one/,
    /--log: shows no value, but was given one/,
    /--heat: shows no value, but was given one, as its default/,
  ],
  "what sentences say": [
    `${PLAIN}  --cone <int>  Cone. Defaults to 6.\n  --air <a>  One of: thin, rich.\n  --log <f>  Defaults to the last one.\n  --key <k>  Or set the KILN_KEY environment variable.\n  --mark <m>  Mark(s) to add.\n  --fuel <f>  Fuel (gas, oil, wood)\n  --no-fan  Stop the fan, which is on by default. See --blower.`,
    { "a": { cone: 6, log: undefined, noFan: false }, "--air wet": "invalid-choice" },
    /does not take --blower/,
    /took "6" from its prose/,
    /took thin, rich for all of its choices/,
    /--log: has no default/,
    /does not read KILN_KEY/,
    /--mark: made it repeatable/,
    /--fuel: takes any value/,
  ],
  "an empty list for a default": [
    `${COMMANDER}  --mark <m>  add it (default: [])`,
    { "--mark a --mark b": { mark: ["a", "b"] } },
    /its default is an empty list/,
  ],
  "yargs' long default, and its numbers": [
    `${YARGS}      --skip  what to skip\n  [string] [default: ["one","tw\n  o"]]\n      --heat  how hot  [default: 900]`,
    { "a": { skip: ["one", "two"], heat: 900 } },
    /added \[options\]/,
  ],
  "a usage line with no program, or with npx": [
    "Usage: [-v] [POT]...",
    { "-v a": { v: true, pot: ["a"] } },
    /has no name for the program/,
  ],
  "a bare word that may be a command": ["Usage: kiln pot", { "a": { pot: "a" } }, /took pot for an argument/],
  "commander's choices in square brackets may be left out": [
    `${COMMANDER}  --air [thin|rich]  how much`,
    { "--air": { air: true }, "--air thin": { air: "thin" }, "--air=wet": "invalid-choice" },
  ],
  "defaults in place of placeholders": [
    'Usage: kiln [flags]\n\n  --air="thin"  Air\n  --log=""  Log\n  --cone=6  Cone\n  --lid[=false]  Lid\n  --wait=5s  Wait',
    { "--lid": { air: "thin", log: undefined, cone: 6, lid: true, wait: 5000 } },
    /took ("thin"|6|5s) for its default/,
  ],
  "cobra's bare arguments": [
    "Usage:\n  kiln move shelf:pot place [flags]\n\nFlags:\n  -h, --help  help for move",
    { "move a b": { move: true, place: "b" } },
  ],
  "a second description, and a command line after dashes": [
    "Usage: kiln [-m <mark>] [-- command]\n\n  -m <mark>  mark it\n  -m <mark>  multiple -m flags are fine",
    { "-m a -m b -- x y": { m: ["a", "b"], command: ["x", "y"] } },
    /-m: made it repeatable/,
    /for all the words after --/,
  ],
  "an argument that hides a command": [
    "Usage: kiln [<pot>] [fire|cool]",
    { "a fire": { pot: "a", fire: true } },
    /\[<pot>\] takes the first word/,
  ],
  "an example in prose": [
    "Usage: kiln <pot …> <shelf>\n\nHow to\nFor one pot only\n\nMore:\n  kiln a b c  Two of them\n  kiln a",
    { "a b c": { pot: ["a", "b"], shelf: "c" }, "a": { pot: [], shelf: "a" } },
    /made <pot>... optional, to take the example "kiln a"/,
  ],
  "a help that a person laid out": [
    "Usage: kiln [option option=value ...] <pot>\n\nIf <pot> is omitted, all are fired.\n\n  -c/--cone N  Cone\n  -l/--log  Path to the log\n  --air [kind]  Air\n  --rack  Rack it there\n\nExamples:\n  $ ls | kiln --rack top a",
    { "a -c 6": { pot: "a", cone: "6", rack: undefined }, "--log x --rack top": { log: "x", rack: "top" } },
    /took these for flags: --rack/,
    /-l: shows no value, but may take one/,
    /--air: took the square brackets/,
    /<pot>: may be left out/,
    /<pot> has no default/,
    /--rack: gave it a value that may be left out, to take the example "kiln --rack top a"/,
  ],
  "an example that goes on with an option": [
    "Fire:\n```\nkiln \\\n  --cone six\n```\n\nUsage:\n  kiln [flags]\n\nFlags:\n  -c, --cone string  Cone",
    { "-c 6": { cone: "6" } },
  ],
  "a usage line with the shell's signs, an example and a remark": [
    'Syntax: kiln [--log="a.txt"] [< in [> out]] [POT] (where a pot is made of clay)\n\nIf POT is omitted, all are fired.',
    { "--log=x a": { log: "x", pot: "a" }, "a": { log: undefined }, "a b": "unexpected-argument" },
    /POT has no default/,
  ],
  "spellings with a slash or a stray comma, and clap's list of words": [
    "Usage: kiln [options]\n\n  -V/v  Version\n  --lid,\n      Close it.\n  --skip <pots>...\n      Not those.",
    { "-v --lid --skip a": { V: true, lid: true, skip: ["a"] } },
    /--skip: the help gives no fixed number of words/,
  ],
  "brackets after a flag": [
    "Usage: kiln [--air (thin|rich)]",
    { "--air thin": { air: true, thin: true } },
    /did not take what follows --air for its value/,
  ],
  "citty's quoted names, flush right": [
    'USAGE `kiln [OPTIONS] [POT]`\n\nARGUMENTS\n\n  `POT="."`    The pot\n\nOPTIONS\n\n  `--air=<kind>`    Air\n           `--lid`    Lid',
    { "--lid --air a": { pot: ".", lid: true, air: "a" } },
  ],
  "two usage lines in one, after the path of a script": [
    "Usage: node ../bin/kiln <pot> | kiln cool <pot>",
    { "a": { pot: "a", cool: false }, "cool a": { pot: "a", cool: true } },
  ],
  "an example that the usage line would refuse": [
    "Usage: npx kiln <pot>\n\nExamples:\n  $ kiln a\n  $ kiln a b",
    { "a b": { pot: ["a", "b"] } },
    /made <pot> repeatable, to take the example "kiln a b"/,
  ],
};

testImports(cases);

test("import mends the words that yargs cuts at the edge", () => {
  const wrap = (head: string, prose: string) =>
    prose.match(/.{1,60}/g)!.map((piece, index) => (index ? "" : head).padEnd(20) + piece).join("\n");
  const help = `${YARGS}${wrap("      --heat", `${"x".repeat(56)} (default: 9) [number]`)}\n${
    wrap("      --lid", `${"y".repeat(57)} closed [boolean]`)
  }`;
  const { usage } = convertHelp(help);
  assert.equal(createParser(usage).parse([]).args.heat, 9);
  assert.match(usage, / closed/);
});

test("isForeignHelp knows other tools' helps", () => {
  const helps = { ...foreignHelps, cac: { help: CAC }, commander: { help: COMMANDER }, yargs: { help: YARGS } };
  assert.deepEqual(Object.keys(helps).filter((name) => !isForeignHelp(helps[name].help)), []);
});

test("isForeignHelp leaves alone our own texts, a slip in one, and what is no help", () => {
  const examples = readdirSync(join(root, "examples"), { recursive: true }).filter((file) => file.endsWith(".ts"))
    .flatMap((file) => /usage(?: =|:) `([^`]+)`/.exec(readFileSync(join(root, "examples", file), "utf8"))?.[1] ?? []);
  assert.ok(examples.length > 10);
  const own = router.settings.commands.map(({ usage }) => usage);
  const others = ["", "Once upon a time.", "Usage: kiln [<pot>", "Usage: kiln list", convertHelp(COMMANDER).usage];
  assert.deepEqual([...examples, ...own, ...others].filter(isForeignHelp), []);
});
