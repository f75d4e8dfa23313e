// What the plugin knows of a tool, in the protocol's sense: one usage line that an agent may call.
import type { ToolDescription } from "../../../lib/manual.ts";
import type { ElementDescription } from "../../../lib/plugin.ts";

export type CommandDescription = ToolDescription["commands"][number];

export type Pattern = CommandDescription["usage"][number]["pattern"];

/** An element's value, with one entry for each time that it is typed, or for each word of its tuples. */
export type Uses = readonly (string | boolean)[];

/** By the elements' names. */
export type Typed = ReadonlyMap<string, Uses>;

/** The global options, or those of a group. */
export interface Scope {
  /** The words from which on they count. */
  words: string[];
  options: ElementDescription[];
  patterns: Pattern[];
}

/** An element that a call may give. */
export interface Input {
  /** Its flat name. A call may use this even if the schema lists another key. */
  key: string;
  element: ElementDescription;
  isRequired: boolean;
  /** How often the line can take it. A tuple counts once. */
  most: number;
  /** Where it is inherited from, if it is. */
  scope?: Scope;
  /** The schema leaves it out, as it is a plugin's option or a data command's `--json`. A call may still give it. */
  isUnlisted?: boolean;
}

/** One property of a tool's schema. */
export interface Property {
  key: string;
  input: Input;
  /** It is a boolean that gives the option without its optional value. */
  isBare: boolean;
}

export interface Line {
  command: CommandDescription;
  /** As written. */
  source: string;
  pattern: Pattern;
  /** The command words that it always has: `ship move` for `ship <name> move`. */
  words: string[];
  /** The outermost first. */
  scopes: Scope[];
  inputs: Input[];
  /** The command words and flags that every call has, and so none need give. */
  fixed: ElementDescription[];
  /** All global options, with those of plugins. */
  globalOptions: ElementDescription[];
  /** The global options that the server was started with. */
  pinned: Typed;
  /** The names of the command's own options that are one with those. */
  pinnedTwins: string[];
}

export interface Tool extends Line {
  /** A call may use this even if the tool is listed under another name. */
  name: string;
  listedName: string;
  effect?: "readOnly" | "destructive";
}

/** A call that is answered with an error before anything runs. */
export class Refusal extends Error {}
