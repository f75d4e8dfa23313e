// What a foreign help says, apart from how it says it.

/** Something that was guessed or could not be carried over, with its line in the help if it has one. */
export interface ImportNote {
  line?: number;
  message: string;
}

export type AddNote = (message: string) => void;

/** The libraries whose conventions cannot be told from a single line. */
export type Dialect = "argparse" | "click" | "commander" | "cac" | "yargs" | "optionator" | "other";

/** What our tags will say. */
export interface Facts {
  default?: string;
  /** A default that was written as a list, until the tags that decide how to write it are known. */
  defaultItems?: string[];
  /** The default is `true` or `false` with no quotes, which says "on" or "off" and need not be a value. */
  defaultIsBoolean?: boolean;
  preset?: string;
  env?: string[];
  choices?: string[];
  type?: "integer" | "number";
  range?: string;
  separator?: ",";
  format?: "duration" | "key=value";
  wordCount?: number;
  repeats?: boolean;
  required?: boolean;
}

export interface OptionValue {
  /** For several words, their names with spaces between. */
  placeholder: string;
  /** How it is typed, if it may be left out. */
  optional?: "attached" | "following";
}

export interface OptionBlock {
  kind: "option";
  /** The shorts come first, and the one that names it last. */
  spellings: string[];
  value?: OptionValue;
  /** The help says in so many words that it takes no value. */
  isSureFlag?: boolean;
  negatable?: boolean;
  shortNegation?: string;
  facts: Facts;
  prose: string[];
}

export interface ArgumentBlock {
  kind: "argument";
  name: string;
  facts: Facts;
  prose: string[];
}

/** A heading, a blank line or a line of prose. */
export interface TextBlock {
  kind: "text";
  text: string;
}

export type Block = OptionBlock | ArgumentBlock | TextBlock;

/** Which command of which program a help is for. The program's own help has an empty path. */
export interface CommandPlace {
  program: string;
  path: readonly string[];
}

/** A line of the help, and its number. */
export interface HelpLine {
  text: string;
  line: number;
}

export function nameOf(option: OptionBlock): string {
  return option.spellings.at(-1)!;
}

export function isHelpOrVersion(name: string): boolean {
  return name === "--help" || name === "--version";
}

export function isLong(spelling: string): boolean {
  return spelling.startsWith("--");
}
