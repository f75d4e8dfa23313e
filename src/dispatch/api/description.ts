// Other programs read this JSON, and users store it. Fields may be added; none may change without a new `format`.

/**
 * A whole tool as plain data, as {@link describeTool} returns it. You can store it as JSON: later releases may add
 * members, and can read every earlier format.
 *
 * @example
 * ```ts
 * import { createRouter, defineCommand } from "docroute";
 * import { describeTool, type ToolDescription } from "docroute/manual";
 *
 * const commandNames = (tool: ToolDescription) => tool.commands.flatMap(({ names }) => names);
 *
 * const add = defineCommand({ usage: "Usage: tool remote add <url>", handler() {} });
 * console.log(commandNames(await describeTool(createRouter({ name: "tool", commands: [add] })))); // ["remote add"]
 * ```
 */
export interface ToolDescription {
  /** The version of this data format. */
  format: 1;
  /** The tool's name. */
  name: string;
  /** The tool's version, if it has one. */
  version?: string;
  /** The router's `description`, or `""` if it has none. */
  description: string;
  /** The global options. */
  options: ElementDescription[];
  /** The commands that are not hidden, in the order of the router's `commands`. */
  commands: CommandDescription[];
  /**
   * The groups, if there are any. A group's options apply to the commands whose names start with the group's name.
   * `names` has only that one name.
   */
  groups?: CommandDescription[];
  /** The text of each help topic, by the topic's name. */
  topics?: Record<string, string>;
  /** The text at the end of the root help. */
  footer?: string;
  /** The router's `abbreviations` setting. It is absent if the setting has its default. */
  abbreviations?: false;
  /** The router's `repeats` setting. It is absent if the setting has its default. */
  repeats?: "last";
  /** The router's `optionsAsValues` setting. It is absent if the setting has its default. */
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
  /** The text beside the command's name in a list of commands. */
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
  /** The help text without its usage lines, and without the descriptions of its arguments and options. */
  prose: string;
  /** Each usage line, both as text and as a tree. */
  usage: { line: string; pattern: PatternDescription }[];
  /** Every command word, argument and option that the usage lines accept. */
  elements: ElementDescription[];
}

/**
 * One command word, argument or option of a help text, as plain data. A {@link ToolDescription} and the hooks of a
 * {@link Plugin} both describe elements in this form.
 *
 * @example
 * ```ts
 * import { createRouter } from "docroute";
 * import { describeTool, type ElementDescription } from "docroute/manual";
 *
 * const row = ({ key, spellings }: ElementDescription) => `${key}: ${spellings.join(" ")}`;
 *
 * const tool = await describeTool(createRouter({ name: "tool", options: "-n, --dry-run  Do nothing.", commands: [] }));
 * console.log(tool.options.map(row)); // ["dryRun: -n --dry-run"]
 * ```
 */
export interface ElementDescription {
  /** The kind of element. `"command"` is a command word. */
  kind: "command" | "argument" | "option";
  /** The element's docopt name, such as `--dry-run` or `<file>`. It is the key in a {@link Dictionary}. */
  name: string;
  /** The element's flat name, such as `dryRun`. It is the key in `args`. */
  key: string;
  /** Every way to type the option, such as `["-n", "--dry-run"]`. It is empty for other elements. */
  spellings: string[];
  /**
   * The placeholder of the value: `<kn>`, or `<x> <y>` for a value of several words. A command word and a flag have
   * none.
   */
  placeholder?: string;
  /** Whether the user may give the option without its value. */
  optionalValue: boolean;
  /** Whether the option has a `--no-` form. */
  negatable: boolean;
  /** Whether the element may be given more than once, so that its value is a count or a list. */
  repeatable: boolean;
  /** The element's description, with its tags. */
  description?: string;
  /** The value of the `[default: …]` tag, as written. */
  default?: string;
  /** The values that the `[choices: …]` tag allows. */
  choices?: string[];
  /** The first environment variable in the `[env: …]` tag. */
  env?: string;
  /** Whether the optional value may be the next word, as for an option described as `--host [<host>]`. */
  valueMayFollow?: boolean;
  /**
   * The short spelling that turns the option off, such as `-D` in `--debug / -D, --no-debug`. It is also in
   * `spellings`.
   */
  shortNegation?: string;
  /** The value of the `[type: …]` tag, which makes the value a number. */
  type?: "integer" | "number";
  /** The lowest number that the `[range: …]` tag allows. A duration is in milliseconds, and a size is in bytes. */
  min?: number;
  /** The highest number that the `[range: …]` tag allows, in the same unit as `min`. */
  max?: number;
  /** Present if the element is deprecated: `true`, or a string that says what to use instead. */
  deprecated?: true | string;
  /** Whether the element is `[secret]`. Its value must then never be printed. */
  secret?: boolean;
  /** Present if the element is `[hidden]`, and so is left out of help, manuals and suggestions. */
  hidden?: true;
  /** The other variables in the `[env: …]` tag. They are read in order if the variable that `env` names is not set. */
  furtherEnv?: string[];
  /** The value of the `[format: …]` tag, which says what kind of value the element takes. */
  format?: "key=value" | "duration" | "size" | "url" | "path" | "file" | "directory";
  /** The value of the `[separator: …]` tag. The element's value is a list, which is split at this string. */
  separator?: string;
  /** The value of the `[words: …]` tag. One value of the option is a tuple of this many words. */
  wordCount?: number;
  /** The value of the `[preset: …]` tag. The option has this value if the user types it without its optional value. */
  preset?: string;
}

/**
 * A usage line as a tree, in docopt's terms. Each node is a leaf, which names an element, or a branch with children.
 *
 * @example
 * ```ts
 * import { createRouter, defineCommand } from "docroute";
 * import { describeTool, type PatternDescription } from "docroute/manual";
 *
 * function namesIn(pattern: PatternDescription): string[] {
 *   return "children" in pattern ? pattern.children.flatMap(namesIn) : [pattern.name];
 * }
 *
 * const copy = defineCommand({ usage: "Usage: tool copy [-r] <file>...", handler() {} });
 * const { commands } = await describeTool(createRouter({ name: "tool", commands: [copy] }));
 * console.log(namesIn(commands[0]!.usage[0]!.pattern)); // ["copy", "-r", "<file>"]
 * ```
 */
export type PatternDescription =
  | {
    /** The kind of element that a leaf stands for. */
    type: "Command" | "Argument" | "Option";
    /** The docopt name of a leaf's element, such as `--dry-run` or `<file>`. */
    name: string;
  }
  | {
    /**
     * How many of a branch's children a command line needs:
     *
     * - `"Required"`: all of them.
     * - `"Optional"`: any of them, or none.
     * - `"OptionsShortcut"`: any of them, or none. This branch is the word `options` in `[options]`.
     * - `"OneOrMore"`: its only child, once or more.
     * - `"Either"`: exactly one of them.
     */
    type: "Required" | "Optional" | "OptionsShortcut" | "OneOrMore" | "Either";
    /** The nodes below a branch, in order. */
    children: PatternDescription[];
  };

export function checkFormat({ format }: ToolDescription): void {
  if (format !== 1) throw new RangeError(`this description has format ${format}, which needs a later docroute`);
}
