// A text that can only throw does not compile, and every other text does.
import assert from "node:assert/strict";
import { createParser, createRouter } from "../../mod.ts";
import { inFolder, slowTest } from "../support/process.ts";
import { readings } from "../support/readings.ts";
import { compareRefusals, errorsByLine } from "../support/refusals.ts";
import { carelessTexts, taggedTexts, withSlips } from "../support/texts.ts";
import { COMPILER_OPTIONS, COMPILERS, compileWith } from "../support/typescript.ts";

const option = (line) => `Usage: p [options]\n\nOptions:\n  ${line}`;
const tagFault = (line, problem) => [option(line), problem, 4];

/** A text, its problem and the number of its faulty line. */
const FAULTS = [
  ["Greets.", "no usage section, so add a line such as 'Usage: tool <file>'", 1],
  ["", "no usage section, so add a line such as 'Usage: tool <file>'", 1],
  ["Greets.\n\nUsage:\n", "the usage section is empty, so start it with the program's name", 3],
  ["Usage:\n\nOptions:\n  -a", "the usage section is empty, so start it with the program's name", 1],
  ["Go.\n\nUsage:\n\n  p a\n  p [b\n    (c)\n  p d", "'[' is never closed", 6],
  ["Usage: p a\r\n\tp (b", "'(' is never closed", 2],
  ["Usage: p [a]\n  b]", "']' closes nothing", 2],
  ["Usage: p [(a]\n  )", "'(' is closed by ']'", 1],
  ["Usage: p [-a]\n  p -a=<v>\n  p b", "-a=<v> has a value here but none elsewhere", 2],
  ["Usage: p -ab -a=<v>", "-a=<v> has a value here but none elsewhere", 1],
  ["Usage: p --all=<v>\n\n--all  All.", "--all=<v> has a value here but none elsewhere", 1],
  ["Usage: p a\n  p [-o]\n\n-o <f>", "-o has no value here but one elsewhere", 2],
  ["Usage: p --o=<f>\n  p --o\n  p b", "--o has no value here but one elsewhere", 2],
  ["Usage: p -o\n  [a]\n\n-o <f> <g>  [words: 2]", "-o has no value here but one elsewhere", 1],
  ["Usage: p <x>\n\n<x>\n  Use [type: number]\n  [default: a]", "the default of <x> must be a number, not 'a'", 3],
  tagFault("--x=<v>  [choices: a b] [default: c]", "the default of --x must be one of a b, not 'c'"),
  tagFault("--x=<v>...  [choices: a b] [default: a c]", "the default of --x must be one of a b, not 'c'"),
  tagFault(
    "--x=<v>  [separator: ,] [type: integer] [default: 1,2.5]",
    "the default of --x must be a whole number, not '2.5'",
  ),
  tagFault(
    "--x=<v>  [type: number] [range: -1..8] [default: 10]",
    "the default of --x must be in the range -1..8, not '10'",
  ),
  tagFault(
    "--x=<v>  [format: duration] [default: 30]",
    "the default of --x must be a duration such as 30s or 1h30m, not '30'",
  ),
  tagFault(
    "--x=<v>  [format: size] [default: 1x]",
    "the default of --x must be a size such as 512, 10kB or 4MiB, not '1x'",
  ),
  tagFault(
    "--x=<v>  [format: url] [default: a.test]",
    "the default of --x must be a URL such as https://example.com, not 'a.test'",
  ),
  tagFault("--x=<v>  [format: key=value] [default: a]", "the default of --x must be key=value, not 'a'"),
  tagFault("--x <v> <w>  [words: 2] [default: a]", "the default of --x must be 2 words, not 'a'"),
  tagFault("--[no-]x  [default: auto]", "the default of --x must be true or false, not 'auto'"),
  tagFault("--x[=<v>]  [choices: a] [preset: b]", "the preset of --x must be one of a, not 'b'"),
  tagFault("--x=<v>  [choices: 1 b] [type: integer]", "each choice of --x must be a whole number, not 'b'"),
  tagFault("--x=<v>  [type: integer] [range: 1-8]", "the range of --x must be like 1..8, not '1-8'"),
  tagFault("--x=<v>  [type: integer] [range: 10..9]", "the range of --x must be like 1..8, not '10..9'"),
  tagFault("--x=<v>  [format: duration] [range: 1..8]", "the range of --x must be like 1s..8h, not '1..8'"),
  tagFault("--x=<v>  [words: 2] [separator: ,]", "--x cannot have both [words: ...] and [separator: ...]"),
  tagFault("--x=<v>  [words: 2] [format: key=value]", "--x cannot have both [words: ...] and [format: key=value]"),
  tagFault("--x[=<v>]  [words: 2]", "--x cannot have both [words: ...] and a value that may be left out"),
  tagFault("--x=<v>  [type: number] [format: size]", "--x cannot have both [type: number] and [format: size]"),
  tagFault("--x=<v>  [choices: a] [format: file]", "--x cannot have both [choices: ...] and [format: file]"),
  tagFault(
    "--x[=<v>]  [format: key=value]",
    "--x cannot have [format: key=value] and a value that may be left out, unless it has a [preset: ...]",
  ),
];

/** Texts that come close to a fault. */
const SOUND = [
  "Disk usage: p <x>",
  "Usage: p [a\n  b]",
  "Usage: p <a]> --[no-]x --y[=<(>]",
  "Usage:\nfoo:\tbar",
  "Usage: p [a\n  b:\tc]",
  "Usage: p -o | a\n\n-o <f>",
  "Usage: p [--x]\n\n--x A thing [words: 2]",
  "Usage: p\n\n--x=<v>  [choices: a] [default: b]",
  option("--x  [type: integer] [range: x] [default: b]"),
  option("--x=<v>  [choices: a] [default: a] [default: b] [range: x] [preset: b]"),
  option("--x=<v>  [format: duration] [range: 90s..2m] [default: 1m45s]"),
  option("--x=<v>  [type: number] [range: 1e1..20] [default: +15.]"),
  option("--x=<v>  [format: key=value] [type: integer] [default: a=1 b=2]"),
  option("--x / --no-x  [default: no-x]"),
  option(`--x=<v>  [type: number] [default: 0.${"1".repeat(700)}]`),
];

const UNCLOSED = JSON.stringify("Usage: t go [<x>");
const MODULES = {
  "named.ts": `import type { Handler } from "docroute";
export const usage = ${UNCLOSED};
export const handler: Handler<typeof usage> = () => {};`,
  "default.ts": `export default { usage: ${UNCLOSED}, handler() {} } as const;`,
  "group.ts": 'export const usage = "Usage: t go [<x> <command>";',
};
const SOUND_COMMAND = 'defineCommand({ usage: "Usage: t stop", handler() {} })';

const COMMANDS = [
  `{ usage: ${UNCLOSED}, handler() {} }`,
  `{ usage: ${UNCLOSED}, handler: (_, { stdout }) => stdout.write("") }`,
  '{ usage: "Usage: t go [<x> <command>" }',
  "named",
  "byDefault",
  "byDefault.default",
  "group",
  '{ name: "go", load: () => import("./named.ts") }',
  '{ name: "go", load: () => import("./default.ts") }',
  '{ name: "go", group: true, load: () => import("./group.ts") }',
];

const FAULTY_OPTIONS = [
  [
    "-q\n-j <n>  [type: integer] [default: a]",
    "the default of -j must be a whole number, not 'a', in line 2 of the router's options: -j <n>",
  ],
  ["-q\n\nUsage: t [-q]", "so remove the usage section, in line 3 of the router's options: Usage: t [-q]"],
];

const firstLines = (error = "") => error.split("\n", 2).join("\n");

for (const compiler of Object.keys(COMPILERS)) {
  const compile = (program, files = {}) =>
    inFolder({ "main.ts": program, ...files }, (folder) => compileWith(compiler, folder, COMPILER_OPTIONS.paths), {
      insideProject: true,
    });

  slowTest(`${compiler} names the fault and the line that the parser blames`, async () => {
    const { faulty, misplaced } = await compareRefusals([...FAULTS.map(([usage]) => usage), ...SOUND], compile);
    assert.equal(faulty.length, FAULTS.length);
    assert.deepEqual(misplaced, []);
    for (const [index, [usage, problem, line]] of FAULTS.entries()) {
      const message = `${problem}, in line ${line} of the usage text: ${usage.split("\n")[line - 1].trim()}"`;
      assert.ok(firstLines(faulty[index].refusal).includes(message), `${message}\n${faulty[index].refusal}`);
    }
  });

  slowTest(`${compiler} refuses a faulty text wherever a router gets it`, async () => {
    const calls = [
      ...COMMANDS.flatMap((command) => [command, `${SOUND_COMMAND}, ${command}`]).map((commands) => [
        `commands: [${commands}]`,
        "'[' is never closed, in line 1 of the usage text: Usage: t go [<x>",
      ]),
      ['commands: [{ usage: "t go", handler() {} }]', "no usage section"],
      ...FAULTY_OPTIONS.map(([options, message]) => [`commands: [], options: ${JSON.stringify(options)}`, message]),
    ];
    const imports = 'import { createRouter, defineCommand } from "docroute"; import * as named from "./named.ts"; ' +
      'import * as byDefault from "./default.ts"; import * as group from "./group.ts";';
    const program = [imports, ...calls.map(([settings]) => `createRouter({ name: "t", ${settings} });`)].join("\n");
    const errors = errorsByLine(await compile(program, MODULES));
    for (const [index, [settings, message]] of calls.entries()) {
      assert.ok(firstLines(errors.get(index + 2)).includes(message), `${settings}\n${errors.get(index + 2)}`);
    }
    for (const [options] of FAULTY_OPTIONS) {
      assert.throws(() => createRouter({ name: "t", commands: [], options }), { name: "UsageSyntaxError" });
    }
  });

  slowTest(`${compiler} lets createParser take a faulty text`, async () => {
    const calls = FAULTS.map(([usage]) => `createParser(${JSON.stringify(usage)}).parse([]);`);
    assert.equal(await compile(['import { createParser } from "docroute";', ...calls].join("\n")), "");
    for (const [usage] of FAULTS) assert.throws(() => createParser(usage), { name: "UsageSyntaxError" });
  });

  slowTest(`${compiler} refuses only random tags that throw, and nearly all of them`, async () => {
    const { faulty, missed } = await compareRefusals(taggedTexts(600), compile);
    assert.ok(faulty.length > 150 && missed.length < faulty.length * 0.02, `${missed.length} of ${faulty.length}`);
  });
}

slowTest("the compiler refuses only random texts that throw, and most of them", async () => {
  const texts = [...readings.map(([, usage]) => usage), ...carelessTexts(400)];
  const { faulty, missed } = await compareRefusals([...texts, ...withSlips(texts)]);
  assert.ok(faulty.length > 200 && missed.length < faulty.length * 0.35, `${missed.length} of ${faulty.length}`);
});

slowTest("a fault is found in a large text, and a text past the limits is let through", async () => {
  const prose = "Prose.\n".repeat(780);
  const found = [
    `${prose}Usage: p [a`,
    `${prose}${option("--x=<v>  [type: number] [default: a]")}`,
    `Usage: p${"\n a".repeat(780)} ]`,
    `Usage: p${"\n a".repeat(780)} -a -a=<v>`,
    `Usage: p ${"[".repeat(700)}`,
    `Usage:${"\n p a".repeat(300)} (`,
    `${"\n".repeat(780)}Usage:`,
  ];
  const { faulty, missed, misplaced } = await compareRefusals([...found, prose.repeat(2)]);
  assert.equal(faulty.length, found.length + 1);
  assert.deepEqual(missed.map(({ usage }) => usage), [prose.repeat(2)]);
  assert.deepEqual(misplaced, []);
});
