// What a plugin's hooks are given, and give back.
import type { Io } from "../../host/io.ts";
import type { ValueSource } from "./context.ts";
import type { ElementDescription } from "./description.ts";

/**
 * A value, now or later.
 * @internal
 */
export type Awaitable<Value> = Value | Promise<Value>;

/** A command that has been loaded, and that the command line is about to be matched with. */
export interface PluginCall {
  /** The words that name it. An alias is spelled out. */
  readonly command: readonly string[];
  /** Its own command words, arguments and options. */
  readonly elements: readonly ElementDescription[];
  /** The global options, then those of its groups. */
  readonly inherited: readonly ElementDescription[];
  /** Their values so far, by flat name: typed, from a variable or by default, and through no schema. */
  readonly globals: Readonly<Record<string, unknown>>;
  /** Where the value so far of one of the `inherited` options comes from. A router always sets this function. */
  readonly sourceOf?: (option: ElementDescription) => ValueSource | undefined;
}

/** A value that was not typed. It is checked as a typed one is. */
export interface PluginValue {
  /** One of the call's `elements` or `inherited`. */
  readonly element: ElementDescription;
  /**
   * A flag takes a boolean, a count a number, an optional value also `true`, and a list one value or several. The items
   * of an array are not split at a separator. A map is an array of `key=value` words, and tuples are all their words.
   */
  readonly value: string | number | boolean | readonly (string | number)[];
  /** Where it came from, for messages: a file, say. */
  readonly from: string;
  /** Where in that place it stands, for messages. */
  readonly key?: string;
  /** Of two values that exclude each other, the lower rank wins, and equal ranks are an error. 0 by default. */
  readonly rank?: number;
  /** Refuses the value if it would be used, in words that follow the element's name: `"must be in quotes"`. */
  readonly problem?: string;
  /** Is thrown if the value would be used. It is for a source that could not be read at all. */
  readonly error?: Error;
  /**
   * The value holds only if at least so many of the call's `command` words turn out to be commands, and not arguments.
   * If it does not hold, the plugin's next value for the same element is tried. 0 by default.
   */
  readonly depth?: number;
  /**
   * The user gave the value for this very call, so it wins over variables and other plugins, as a typed one does.
   * With the value `[]`, a list is empty, and a single value is left with its default, if it has one.
   */
  readonly isExplicit?: boolean;
}

/** What a command line lacks. */
export interface Missing {
  /** Any one of these would do. A command word's description is its summary. */
  readonly elements: readonly ElementDescription[];
  /** The values of the inherited options so far, by flat name and through no schema, even before a command is named. */
  readonly globals: Readonly<Record<string, unknown>>;
  /** Says why an answer would be refused, if it would. */
  check(answer: Answer): Promise<string | undefined>;
}

/** One more element for a command line. */
export interface Answer {
  /** One of the missing `elements`. */
  readonly element: ElementDescription;
  /**
   * Its value, or the values of a list or a tuple, as they would be typed. A command word and a flag have none, and an optional value may be left out.
   * For a flag such as `--[no-]tls`, `["false"]` gives `--no-tls`.
   */
  readonly values?: readonly string[];
}

/**
 * What a caller may give a run in place of the process's own.
 * @internal
 */
export interface Overrides extends Partial<Io> {
  /** Stands for the file system: a plugin that looks for files finds only these, and to `[format: file]` they exist. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** Stands for the person at the terminal: a plugin that asks takes these, in order. */
  readonly answers?: readonly (string | readonly string[])[];
}
