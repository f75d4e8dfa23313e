// A fallback is a value that was not typed, but comes from a variable or a plugin.
import type { Element } from "../../usage/grammar.ts";
import { readBoolean } from "../../usage/strings.ts";
import type { Ranked } from "./precedence.ts";

export interface FallbackValue extends Ranked {
  /** What `context.sourceOf` reports. A plugin's value is `"config"`, unless the plugin says that it is explicit. */
  kind: "env" | "config" | "typed";
  /** The variable, or the place that the plugin names. */
  from: string;
  /** Where in that place the value stands. */
  key?: string;
  /** One word, unless the element is a list or a count. `true` is a flag, or an optional value that was left out. */
  words: readonly (string | true)[];
  /** The words are the items of a list, so a separator in one of them is a character like any other. */
  isSplit?: boolean;
  /** The value holds only on a usage line that starts with at least so many command words. */
  depth?: number;
  /** Why the value is refused, if it is used. */
  problem?: string;
  /** Is thrown in place of the message for `problem`. */
  error?: Error;
}

export type FallbackEntry = [element: Element, value: FallbackValue];

/** Gives an element's best fallback on a line that starts with `depth` command words, or by default on any line. */
export type Lookup = (element: Element, depth?: number) => FallbackValue | undefined;

export const NO_FALLBACKS: Lookup = () => undefined;

/** Whether a fallback can take the place of a required element. `FORCE=0` cannot, and neither can an empty list. */
export function standsIn(element: Element, value: FallbackValue | undefined): boolean {
  return !!value && (!!element.negatable || !isEmpty([element, value]));
}

/** Whether a fallback is an empty list or a flag that is off. Such a value chooses no alternative. */
export function isEmpty([{ placeholder }, { problem, words }]: FallbackEntry): boolean {
  if (problem) return false;
  return placeholder ? !words.length : readBoolean(`${words[0]}`) === false;
}

/** A count is kept as that many words, so it needs a limit. */
const HIGHEST_COUNT = 1000;

/** Reads the text for a flag that can repeat. A number is its count, and any other word is read as for a plain flag. */
export function readCount(text: string): Pick<FallbackValue, "words" | "problem"> {
  if (!/^\s*\d+\s*$/.test(text)) return { words: [text] };
  const count = Number(text);
  if (count > HIGHEST_COUNT) return { words: [], problem: `must be at most ${HIGHEST_COUNT}` };
  return { words: count ? Array<true>(count).fill(true) : ["false"] };
}
