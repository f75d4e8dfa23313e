import type { Branch, Element, Grammar, Pattern } from "../usage/grammar.ts";
import { type Parser, parserFor } from "./parser.ts";
import { arrange, type KeyPath, type Naming } from "./values/keys.ts";

/**
 * A parsed help text, as `docroute gen` writes it into a file. Later releases can still read such a file: they may add
 * optional members, and any other change gets a new `format`.
 * @opaque
 * @internal
 */
export interface StoredGrammar {
  /** The version of this shape. */
  format: 1;
  /** How `args` names its values. */
  names: Naming;
  /** The program's name. */
  program: string;
  /** Every element. One with no `key` is described, but no line can take it. */
  elements: StoredElement[];
  /** What `[options]` holds. */
  options: StoredPattern[];
  /** The usage lines. */
  lines: { source: string; pattern: StoredPattern }[];
}

/** An element, with the place of its value in `args`. */
export interface StoredElement {
  key?: KeyPath;
  kind: "command" | "argument" | "option";
  name: string;
  spellings?: string[];
  placeholder?: string;
  optionalValue?: boolean;
  negatable?: boolean;
  repeatable?: boolean;
  default?: string;
  env?: string;
  choices?: string[];
  valueMayFollow?: boolean;
  shortNegation?: string;
  type?: "integer" | "number";
  min?: number;
  max?: number;
  hidden?: [number, number];
  deprecated?: true | string;
  secret?: boolean;
  furtherEnv?: string[];
  format?: "key=value" | "duration" | "size" | "url" | "path" | "file" | "directory";
  separator?: string;
  wordCount?: number;
  preset?: string;
}

/** The index of an element, `[options]`, or a branch with its children. */
export type StoredPattern = number | "options" | ["Required" | "Optional" | "OneOrMore" | "Either", ...StoredPattern[]];

const LEAVES = { command: "Command", argument: "Argument", option: "Option" } as const;

/**
 * Creates a parser from the data in a file that `docroute gen` wrote, without reading the help text. Only generated
 * code should call it. It throws a `RangeError` if the data has a format that requires a later docroute.
 *
 * @typeParam Args The type of a result's `args`.
 * @typeParam Dictionary The type of a result's `dictionary`.
 *
 * @example
 * ```ts
 * import { restoreParser } from "docroute/generated";
 *
 * const parser = restoreParser<{ name: string }, { "<name>": string }>("Usage: greet <name>", {
 *   format: 1,
 *   names: "flat",
 *   program: "greet",
 *   elements: [{ key: ["name"], kind: "argument", name: "<name>", placeholder: "<name>" }],
 *   options: [],
 *   lines: [{ source: "greet <name>", pattern: ["Required", 0] }],
 * });
 * console.log(parser.parse(["Ada"]).kind); // arguments
 * ```
 */
export function restoreParser<Args, Dictionary>(usage: string, stored: StoredGrammar): Parser<Args, Dictionary> {
  if (stored.format !== 1) throw new RangeError(`this file has format ${stored.format}, which needs a later docroute`);
  const nowhere = { line: 1, column: 1 };
  const elements = stored.elements.map((element): Element => ({ spellings: [], ...nowhere, ...element }));
  const shortcut: Branch = { type: "OptionsShortcut", children: [] };

  function restore(pattern: StoredPattern): Pattern {
    if (pattern === "options") return shortcut;
    if (typeof pattern === "number") return { type: LEAVES[elements[pattern]!.kind], element: elements[pattern]! };
    const [type, ...children] = pattern;
    return { type, children: children.map(restore) };
  }

  shortcut.children = stored.options.map(restore);
  const grammar: Grammar = {
    program: stored.program,
    intro: [],
    lines: stored.lines.map(({ source, pattern }) => ({ source, ...nowhere, pattern: restore(pattern) })),
    elements: elements.filter((_, index) => stored.elements[index]!.key),
    unusable: elements.filter((_, index) => !stored.elements[index]!.key),
  };
  const paths = stored.elements.flatMap(({ key }) => key ? [key] : []);
  return parserFor(grammar, usage, (values) => arrange(stored.names, paths, values));
}
