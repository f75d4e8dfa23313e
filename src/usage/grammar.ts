import type { Position } from "../text/position.ts";

/** What `[format: …]` may name. */
export type Format = "key=value" | "duration" | "size" | "url" | "path" | "file" | "directory";

/** A command word, an argument or an option: one key of the result. */
export interface Element extends Position {
  kind: "command" | "argument" | "option";
  /** docopt's name for it: `ship`, `<x>`, `--speed`. */
  name: string;
  /** Every way to type an option, `--no-` forms included. */
  spellings: string[];
  /** What stands for the value in the text: `<kn>`, or `<x> <y>` for several words. Commands and flags have none. */
  placeholder?: string;
  /** Written `--ink[=<tone>]`. */
  optionalValue?: boolean;
  /** Described as `--host [<host>]`: its optional value may be the next word. */
  valueMayFollow?: boolean;
  /** Written `--[no-]color`. */
  negatable?: boolean;
  /** A short spelling that turns it off, as the `-D` of `-d, --debug / -D, --no-debug`. */
  shortNegation?: string;
  /** Some usage line takes it more than once, so its value is a count or a list. */
  repeatable?: boolean;
  description?: string;
  default?: string;
  env?: string;
  /** The variables to try, in order, if `env` is not set. */
  furtherEnv?: string[];
  choices?: string[];
  type?: "integer" | "number";
  /** The inclusive bounds of a `type`, a duration or a size. */
  min?: number;
  max?: number;
  format?: Format;
  /** Splits each word into the items of a list. */
  separator?: string;
  /** One value is a tuple of so many words. */
  wordCount?: number;
  /** Stands for an optional value that was left out. */
  preset?: string;
  /** The first and last line of a description that is left out of help. */
  hidden?: [number, number];
  /** `true`, or what to use instead. */
  deprecated?: true | string;
  secret?: boolean;
}

/** A pattern that stands for one element. */
export interface Leaf {
  type: "Option" | "Argument" | "Command";
  element: Element;
}

/** A pattern made of others. `Optional` and `OptionsShortcut` make each child optional by itself. */
export interface Branch {
  type: "Required" | "Optional" | "OptionsShortcut" | "OneOrMore" | "Either";
  children: Pattern[];
}

export type Pattern = Leaf | Branch;

/** One way to call the program. */
export interface UsageLine extends Position {
  /** The line as written, from the program's name on. */
  source: string;
  pattern: Pattern;
}

/** All that a usage text says, as plain data. */
export interface Grammar {
  program: string;
  /** The lines above the usage section. */
  intro: string[];
  lines: UsageLine[];
  /** The elements that some line can take. */
  elements: Element[];
  /** Options that are described, but that no line can take. */
  unusable: Element[];
}
