// What a plugin's hooks are given, and give back.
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
}

/** A value that was not typed. It is checked as a typed one is. */
export interface PluginValue {
  /** One of the call's `elements` or `inherited`. */
  readonly element: ElementDescription;
  /** A flag takes a boolean, a count a number, and a list one value or several. */
  readonly value: string | number | boolean | readonly (string | number)[];
  /** Where it came from, for messages: a file, say. */
  readonly from: string;
}

/** What a command line lacks. */
export interface Missing {
  /** Any one of these would do. A command word's description is its summary. */
  readonly elements: readonly ElementDescription[];
  /** Says why an answer would be refused, if it would. */
  check(answer: Answer): Promise<string | undefined>;
}

/** One more element for a command line. */
export interface Answer {
  /** One of the missing `elements`. */
  readonly element: ElementDescription;
  /** Its value, or the values of a list. A command word and a flag have none. */
  readonly values?: readonly string[];
}
