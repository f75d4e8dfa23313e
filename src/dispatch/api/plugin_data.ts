// What a plugin's hooks are given, and give back.
import type { Io } from "../../host/io.ts";
import type { ValueSource } from "./context.ts";
import type { ElementDescription } from "./description.ts";

/**
 * A value, or a promise of it.
 * @internal
 */
export type Awaitable<Value> = Value | Promise<Value>;

/**
 * The command that a plugin's `values` hook is asked about. The command has been loaded, but the command line has not
 * yet been matched against it.
 *
 * @example
 * ```ts
 * import type { Plugin, PluginCall, PluginValue } from "docroute/plugin";
 *
 * // Gives every command's --branch option a value.
 * function values({ elements }: PluginCall): PluginValue[] {
 *   const branches = elements.filter(({ name }) => name === "--branch");
 *   return branches.map((element) => ({ element, value: "main", from: "git" }));
 * }
 *
 * export const branch: Plugin = { name: "branch", values };
 * ```
 */
export interface PluginCall {
  /** The words that name the command. If the user typed an alias, these are the words that the alias stands for. */
  readonly command: readonly string[];
  /** The command's own command words, arguments and options. */
  readonly elements: readonly ElementDescription[];
  /** The options that the command inherits: first the global options, then the options of its groups. */
  readonly inherited: readonly ElementDescription[];
  /**
   * The values of the `inherited` options so far, by flat name. They come from the command line, environment variables
   * and defaults. No schema has been applied.
   */
  readonly globals: Readonly<Record<string, unknown>>;
  /**
   * Returns where the value of one of the `inherited` options has come from so far. A router always provides this
   * function.
   */
  readonly sourceOf?: (option: ElementDescription) => ValueSource | undefined;
}

/**
 * A value that a plugin's `values` hook provides for an element. The router checks it as it checks a value on the
 * command line.
 *
 * @example
 * ```ts
 * import { createRouter, defineCommand } from "docroute";
 * import type { ElementDescription, Plugin, PluginValue } from "docroute/plugin";
 *
 * const iconSize = (element: ElementDescription): PluginValue => ({ element, value: 32, from: "the icon preset" });
 * const icons: Plugin = {
 *   name: "icons",
 *   values: ({ elements }) => elements.filter(({ key }) => key === "width").map(iconSize),
 * };
 *
 * const resize = defineCommand({
 *   usage: "Usage: pic resize --width=<px>",
 *   handler: (args) => console.log(args.width),
 * });
 * await createRouter({ name: "pic", commands: [resize], plugins: [icons] }).run(["resize"]); // prints: 32
 * ```
 */
export interface PluginValue {
  /**
   * The element that the value is for. It must be one of the objects in `elements` or `inherited` of the
   * {@link PluginCall}.
   */
  readonly element: ElementDescription;
  /**
   * The value, in a form that depends on the element:
   *
   * - A flag takes a boolean, and a count takes a number.
   * - An option whose value is optional also takes `true`.
   * - A list takes one value or an array. The items of an array are not split at the list's separator.
   * - A map takes an array of `key=value` strings.
   * - A tuple, or a list of tuples, takes one flat array of all the words.
   */
  readonly value: string | number | boolean | readonly (string | number)[];
  /** Where the value came from, such as the name of a file. Error messages and `context.sourceOf` show it. */
  readonly from: string;
  /** The place of the value within `from`, such as a key of the file. Error messages show it. */
  readonly key?: string;
  /**
   * Decides which value is used if the plugin has values for two elements that exclude each other, as in
   * `(--png | --jpeg)`. The lower rank wins, and equal ranks are an error. Default: 0.
   */
  readonly rank?: number;
  /**
   * The reason to reject the value, such as `"must be in quotes"`. The error message has this text after the element's
   * name. There is no error if the value is not used, as when the command line overrides it.
   */
  readonly problem?: string;
  /** An error to throw, but only if the value would be used. Use it for a source that could not be read at all. */
  readonly error?: Error;
  /**
   * Limits the value to one subcommand. The value applies only if the router reads at least this many words of the
   * {@link PluginCall}'s `command` as command words, and not as arguments. Otherwise the router tries the plugin's next
   * value for the same element. Default: 0.
   *
   * For example, a help text may have both `tool restore <id>` and `tool <file>...`. A value with `minCommandWords: 1`
   * does not apply when `restore` is read as a `<file>`.
   */
  readonly minCommandWords?: number;
  /**
   * Set it to `true` if the user gave the value for this run, and did not store it as a setting. The value then wins
   * over environment variables and other plugins, as a value on the command line does. An explicit `[]` makes a list
   * empty, and leaves a single value at its default, if it has one. Default: `false`.
   */
  readonly isExplicit?: boolean;
}

/**
 * What a command line lacks. A plugin's `supply` hook gets it, and may return an {@link Answer}.
 *
 * @example
 * ```ts
 * import type { Answer, Missing, Plugin } from "docroute/plugin";
 *
 * // Uses the current folder for a missing <folder>, unless a schema rejects that.
 * async function supply({ elements, check }: Missing): Promise<Answer | undefined> {
 *   const element = elements.find(({ name }) => name === "<folder>");
 *   if (!element) return undefined;
 *   const answer = { element, values: ["."] };
 *   return await check(answer) === undefined ? answer : undefined;
 * }
 *
 * export const here: Plugin = { name: "here", supply };
 * ```
 */
export interface Missing {
  /**
   * The elements that could fill the gap. Any one of them is enough. The `description` of a command word is the
   * command's summary.
   */
  readonly elements: readonly ElementDescription[];
  /**
   * The values of the global options and of the groups' options, by flat name. No schema has been applied. They are
   * available even if the command itself is what is missing.
   */
  readonly globals: Readonly<Record<string, unknown>>;
  /**
   * Tests an answer, without adding it to the command line. It resolves to the reason why the answer would be rejected,
   * or to `undefined` if it would be accepted.
   */
  check(answer: Answer): Promise<string | undefined>;
}

/**
 * The element that a plugin's `supply` hook adds to a command line, with its value.
 *
 * @example
 * ```ts
 * import { createRouter, defineCommand } from "docroute";
 * import type { Answer, Missing } from "docroute/plugin";
 *
 * function supply({ elements: [element] }: Missing): Answer | undefined {
 *   return element?.key === "name" ? { element, values: ["world"] } : undefined;
 * }
 *
 * const greet = defineCommand({ usage: "Usage: tool greet <name>", handler: ({ name }) => console.log(name) });
 * const router = createRouter({ name: "tool", commands: [greet], plugins: [{ name: "guess", supply }] });
 * await router.run(["greet"]); // prints: world
 * ```
 */
export interface Answer {
  /** The element to add. It must be one of the `elements` of the {@link Missing}. */
  readonly element: ElementDescription;
  /**
   * The element's value, or the values of a list or a tuple, as the user would type them. Leave it out if there is no
   * value: for a command word, a flag, or an option without its optional value. For a flag such as `--[no-]tls`,
   * `["false"]` stands for `--no-tls`.
   */
  readonly values?: readonly string[];
}

/**
 * The second parameter of `router.run`. It replaces the streams, environment variables and files of the real process.
 * Every member is optional.
 * @internal
 */
export interface Overrides extends Partial<Io> {
  /**
   * The contents of files, by path, instead of the file system. A plugin that looks for files finds only these, and
   * `[format: file]` accepts them as existing.
   */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** The answers to give instead of the person at the terminal. A plugin that asks questions takes them in order. */
  readonly answers?: readonly (string | readonly string[])[];
}
