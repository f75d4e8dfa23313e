// Checks that hovers and errors show plain types, and none of the reader's own.
import assert from "node:assert/strict";
import { join } from "node:path";
import { HOVERS } from "./hover.ts";
import { writeFiles } from "./process.ts";
import { errorsByLine } from "./refusals.ts";
import { compileWith } from "./typescript.ts";

/** An option's description, its type in `args`, and its type in the dictionary. Each has the key `x`. */
const OPTIONS = [
  ["--x", "boolean", "boolean"],
  ["--x...", "number", "number"],
  ["--[no-]x", "boolean | undefined", "boolean | null"],
  ["--[no-]x  [default: true]", "boolean", "boolean"],
  ["--x=<v>", "string | undefined", "string | null"],
  ["--x=<v>...", "string[]", "string[]"],
  ["--x=<v>  [default: a]", "string", "string"],
  ["--x=<v>  [env: A, B] [hidden] [secret] [deprecated]", "string | undefined", "string | null"],
  ["--x=<v>  [choices: words lines]", '"lines" | "words" | undefined', '"lines" | "words" | null'],
  ["--x=<v>  [choices: words lines] [default: words]", '"lines" | "words"', '"lines" | "words"'],
  ["--x=<v>...  [choices: words lines]", '("lines" | "words")[]', '("lines" | "words")[]'],
  ["--x=<v>  [type: integer] [range: 1..8] [default: 1]", "number", "string"],
  ["--x=<v>...  [type: number]", "number[]", "string[]"],
  ["--x[=<v>]", "string | true | undefined", "string | true | null"],
  ["--x [<v>]  [default: a]", "string | true", "string | true"],
  ["--x[=<v>]...", "(string | true)[]", "(string | true)[]"],
  ["--x[=<v>]  [choices: a b] [default: a]", '"a" | "b" | true', '"a" | "b" | true'],
  ["--x[=<v>]  [type: integer] [default: 1]", "number | true", "string | true"],
  ["--x[=<v>]  [preset: 1] [type: integer]", "number | undefined", "string | null"],
  ["--x=<v>  [separator: ,]", "string[]", "string[]"],
  ["--x=<v>  [separator: ,] [choices: a b]", '("a" | "b")[]', "string[]"],
  ["--x=<v>  [format: key=value]", "Record<string, string>", "string[]"],
  ["--x=<v>  [format: key=value] [type: number]", "Record<string, number>", "string[]"],
  ["--x=<v>  [format: key=value] [choices: a b]", 'Record<string, "a" | "b">', "string[]"],
  ["--x=<v>  [format: duration] [default: 1s]", "number", "string"],
  ["--x=<v>  [format: size]", "number | undefined", "string | null"],
  ...["url", "path", "file", "directory"].map((
    to,
  ) => [`--x=<v>  [format: ${to}]`, "string | undefined", "string | null"]),
  ["--x <a> <b>  [words: 2] [type: number] [default: 1 2]", "[number, number]", "[string, string]"],
  ["--x <a> <b>  [words: 2] [choices: a b]", '["a" | "b", "a" | "b"] | undefined', '["a" | "b", "a" | "b"] | null'],
  ["--x <a> <b>...  [words: 2]", "[string, string][]", "string[]"],
];

/** The same for whole texts, with the name in the dictionary. */
const POSITIONALS = [
  ["Usage: t x", "x", "true", "true"],
  ["Usage: t x...", "x", "number", "number"],
  ["Usage: t x\n  t y", "x", "boolean", "boolean"],
  ["Usage: t X", "X", "string", "string"],
  ["Usage: t <x>...", "<x>", "string[]", "string[]"],
  ["Usage: t <x>\n\n<x>  [choices: a b]", "<x>", '"a" | "b"', '"a" | "b"'],
  ["Usage: t go <x>\n  t stop\n\n<x>  [choices: a b]", "<x>", '"a" | "b" | undefined', '"a" | "b" | null'],
  ["Usage: t <x>\n\n<x>  [type: number] [words: 2]", "<x>", "[number, number]", "[string, string]"],
  ["Usage: t <x>...\n\n<x>  [format: key=value]", "<x>", "Record<string, string>", "string[]"],
];

const orUndefined = (type) => type.endsWith("undefined") ? type : `${type} | undefined`;

/**
 * Each probe is a line of code in which `@` stands for a statement, an expression for that statement to use, and its type.
 * The type of an object is only checked to be plain.
 */
function probesOfText(text, name, type, dictionaryType) {
  const usage = JSON.stringify(text);
  const withOther = JSON.stringify(text.replace("Usage: t", "Usage: t [--other]"));
  const parsed = `{ const result = createParser(${usage}).parse([]); if (result.kind === "arguments") { @ } }`;
  const defined = (more) => `defineCommand({ usage: ${usage}, ${more} });`;
  const completer = defined("complete: { x(_, { args }) { @; return []; } }, handler() {}");
  return [
    ...[
      [defined("handler(args) { @ }"), type],
      [`{ const handler: Handler<${usage}> = (args) => { @ }; }`, type],
      [completer, orUndefined(type === "true" ? "boolean" : type)],
      [`defineCommand({ usage: ${withOther}, schema: { other: z.boolean() }, handler(args) { @ } });`, type],
    ].flatMap(([code, type]) => [[code, "args"], [code, "args.x", type]]),
    [parsed, "result.args"],
    [parsed, "result.args.x", type],
    [parsed, "result.dictionary"],
    [parsed.replace("@", `const value = result.dictionary["${name}"]; @`), "value", dictionaryType],
  ];
}

function probesOfOptions(options, type) {
  const group = JSON.stringify(`Usage: t db [options] <command>\n\n${options}`);
  return [
    `createRouter({ name: "t", options: ${JSON.stringify(options)}, commands: [], middleware: [(context) => { @ }] });`,
    `void ((context: Context<${JSON.stringify(options)}>) => { @ });`,
    `void ((context: Context<${group}>) => { @ });`,
  ].flatMap((code) => [[code, "context.globals"], [code, "context.globals.x", type]]);
}

const SCHEMA_TEXT = JSON.stringify("Usage: t [--n=<n>] [--x=<v>]\n\n--x=<v>  [choices: a b] [default: a]");
const SCHEMAS = [
  ["{ n: z.coerce.number() }", "number | undefined"],
  ["{ n: z.coerce.number().default(1) }", "number"],
  ['{ n: z.enum(["on", "off"]).default("on") }', '"off" | "on"'],
  ["z.object({ n: z.coerce.number() })", "number | undefined"],
  ["{ n: async () => z.coerce.number() }", "number | undefined"],
  ["async () => ({ n: z.coerce.number() })", "number | undefined"],
];

const probesOfSchema = (schema, type) =>
  [
    [`defineCommand({ usage: ${SCHEMA_TEXT}, schema: ${schema}, handler(args) { @ } });`, "args"],
    [`{ const schema = ${schema}; (context: Context<${SCHEMA_TEXT}, typeof schema>) => { @ }; }`, "context.globals"],
  ].flatMap(([code, values]) => [[code, values], [code, `${values}.n`, type], [code, `${values}.x`, '"a" | "b"']]);

const TEXTS = [
  ...OPTIONS.map(([line, ...types]) => [`Usage: t [options]\n\n${line}`, "--x", ...types]),
  ...POSITIONALS,
];

const PROBES = [
  ...TEXTS.flatMap((row) => probesOfText(...row)),
  ...OPTIONS.flatMap(([line, type]) => probesOfOptions(line, type)),
  ...SCHEMAS.flatMap((row) => probesOfSchema(...row)),
  [
    'void ((args: Args<"Usage: p go <x> [--speed=<kn>]\\n  p stop">) => { @ });',
    "args",
    "{ go: true; x: string; speed: string | undefined; stop: false; } | { go: false; x: undefined; speed: undefined; stop: true; }",
  ],
  ['defineCommand({ usage: "" as string, handler(args) { @ } });', "args"],
  [
    'defineCommand({ usage: "" as `[words: 2]${string}`, schema: { n: z.coerce.number() }, handler(args) { @ } });',
    "args",
  ],
];

/** Each of these is an error, whose message shows what `toArgv` takes. */
const WRONG_CALLS = TEXTS.flatMap(([text]) =>
  ["{ x: Symbol() }", "{ y2: 1 }", "null"].map((args) => `toArgv(${JSON.stringify(text)}, ${args});`)
);

const IMPORTS =
  'import { type Args, type Context, createParser, createRouter, defineCommand, type Handler } from "docroute"; ' +
  'import { toArgv } from "docroute/values"; import { z } from "zod";';

/** Compilers differ in the order of a union, so a type is compared by its sorted words and marks. */
const sorted = (type) => type.match(/"[^"]*"|\w+|\S/g).sort().join(" ");

/** The names of types in some code, other than the compiler's own. */
const namesIn = (type) => type.replace(/"[^"]*"|\bX:/g, "").match(/\b(?!Record<)[A-Z]\w*|\bany\b|\bnever\b/g) ?? [];

/** Writes a program into `folder`, where `paths` or a package leads to docroute, and gives all that is not shown plainly. */
export async function unplainTypes(folder, compiler, paths = {}) {
  // Beside literals, an error does not widen the literals of the type that it refuses.
  const statement = (expression) => `const wrong: "?" | 0.5 | [false] = ${expression}`;
  const lines = PROBES.map(([code, expression]) => code.replace("@", statement(expression)));
  const program = [IMPORTS, ...lines, ...WRONG_CALLS].join("\n");
  writeFiles(folder, { "main.ts": program });
  const errors = errorsByLine(compileWith(compiler, folder, paths, { noErrorTruncation: true }));

  let lineStart = IMPORTS.length + 1;
  const offsets = PROBES.map(([code, expression], index) => {
    const offset = lineStart + code.indexOf("@") + statement(expression).length - 1;
    lineStart += lines[index].length + 1;
    return offset;
  });
  const hovers = await HOVERS[compiler](join(folder, "main.ts"), offsets);

  const typesIn = (error) => [...error.matchAll(/[Tt]ype '([^']*)'/g)].map(([, type]) => type);
  const errorOf = (index, code) => errors.get(index + 2) ?? assert.fail(`no error in ${code}`);
  const unplain = PROBES.flatMap(([, , expected], index) => {
    // A hover opens with the name, and on TypeScript 7 with the public type that has it.
    const hover = hovers[index].replace(/\s+/g, " ").replace(/^.*>\.\w+: |^[^:]*: /, "");
    const error = errorOf(index, lines[index]);
    const isWrong = expected && [hover, typesIn(error)[0]].some((type) => sorted(type) !== sorted(expected));
    const leaks = [hover, ...typesIn(error)].flatMap(namesIn);
    return isWrong || leaks.length ? { code: lines[index], hover, error } : [];
  });
  const unplainCalls = WRONG_CALLS.map((code, index) => ({ code, error: errorOf(PROBES.length + index, code) }))
    .filter(({ error }) => typesIn(error).flatMap(namesIn).length);
  return [...unplain, ...unplainCalls];
}
