// Other programs read this JSON, and users store it. Fields may be added; none may change without a new `format`.

/** A whole tool, as plain data. */
export interface ToolDescription {
  /** The version of this shape. */
  format: 1;
  /** The tool's name. */
  name: string;
  /** The tool's version, if it has one. */
  version?: string;
  /** The router's `description`. */
  description: string;
  /** The global options. */
  options: ElementDescription[];
  /** The commands that are not hidden, in the router's order. */
  commands: CommandDescription[];
  /** The groups, if there are any. Each has one name, and its options apply to the commands whose words open with it. */
  groups?: CommandDescription[];
  /** The texts of the help topics. */
  topics?: Record<string, string>;
  /** The text that ends the root help. */
  footer?: string;
  /** The router's setting, unless it is the default. */
  abbreviations?: false;
  /** The router's setting, unless it is the default. */
  repeats?: "last";
  /** The router's setting, unless it is the default. */
  optionsAsValues?: false;
}

/**
 * One command or one group in a {@link ToolDescription}.
 *
 * @example
 * ```ts
 * import { createRouter, defineCommand } from "docroute";
 * import { type CommandDescription, describeTool } from "docroute/manual";
 *
 * const row = ({ names, summary }: CommandDescription) => `${names[0]}: ${summary}`;
 *
 * const greet = defineCommand({ usage: "Say hello.\n\nUsage: tool greet <name>", handler() {} });
 * const tool = await describeTool(createRouter({ name: "tool", commands: [greet] }));
 * console.log(tool.commands.map(row)); // ["greet: Say hello."]
 * ```
 */
export interface CommandDescription {
  /**
   * The names that the command is listed under, such as `"remote add"`. Most commands have one name. The default
   * command's name is `""`.
   */
  names: string[];
  /** The command's aliases. */
  aliases: string[];
  /** The command's line in a list of commands. */
  summary: string;
  /** The heading that the command is listed under, if that is not `Commands`. */
  heading?: string;
  /** Present if the command is deprecated: `true`, or a string that says what to use instead. */
  deprecated?: true | string;
  /** Present if the command gets every word from its first argument on exactly as typed. */
  optionsFirst?: true;
  /** Present if the command gets every word after its command words exactly as typed. */
  passThrough?: true;
  /** The help text as written, without the descriptions that are `[hidden]`. */
  help: string;
  /** The help text without its usage section and without the descriptions of `elements`. */
  prose: string;
  /** Each usage line, both as text and as a tree. */
  usage: { line: string; pattern: PatternDescription }[];
  /** Every command word, argument and option that the usage lines accept. */
  elements: ElementDescription[];
}

/** A command word, an argument or an option. */
export interface ElementDescription {
  /** What it is. */
  kind: "command" | "argument" | "option";
  /** Its key in the dictionary. */
  name: string;
  /** Its key in `args`. */
  key: string;
  /** Every way to type an option. */
  spellings: string[];
  /** What stands for its value: `<kn>`, or `<x> <y>` for several words. A command word and a flag have none. */
  placeholder?: string;
  /** Its value may be left out. */
  optionalValue: boolean;
  /** It has a `--no-` form. */
  negatable: boolean;
  /** Its value is a count or a list. */
  repeatable: boolean;
  /** Its prose, tags included. */
  description?: string;
  /** Its default, as written. */
  default?: string;
  /** The values that it allows. */
  choices?: string[];
  /** The variable that it reads. */
  env?: string;
  /** Its optional value may be the next word. */
  valueMayFollow?: boolean;
  /** One of its `spellings` that is short, and turns it off. */
  shortNegation?: string;
  /** Its value is a number. */
  type?: "integer" | "number";
  /** The least number that it allows. For a duration it is in milliseconds, and for a size in bytes. */
  min?: number;
  /** The greatest number that it allows. */
  max?: number;
  /** `true`, or what to use instead. */
  deprecated?: true | string;
  /** Its value must never be printed. */
  secret?: boolean;
  /** It is left out of help, manuals and suggestions. */
  hidden?: true;
  /** The variables that it reads, in order, if `env` is not set. */
  furtherEnv?: string[];
  /** What kind of value it takes. */
  format?: "key=value" | "duration" | "size" | "url" | "path" | "file" | "directory";
  /** Its value is a list, whose items this divides. */
  separator?: string;
  /** One value is a tuple of so many words. */
  wordCount?: number;
  /** The value that it has if it is typed without its optional value. */
  preset?: string;
}

/** A node of a usage line's tree, in docopt's terms. */
export type PatternDescription =
  | { type: "Command" | "Argument" | "Option"; name: string }
  | { type: "Required" | "Optional" | "OptionsShortcut" | "OneOrMore" | "Either"; children: PatternDescription[] };

export function checkFormat({ format }: ToolDescription): void {
  if (format !== 1) throw new RangeError(`this description has format ${format}, which needs a later docroute`);
}
