// What each element must be given, for `args` to come out as asked.
import { convertedValue } from "../../match/convert.ts";
import { quote, show } from "../../text/quote.ts";
import { didYouMean, suggest } from "../../text/suggest.ts";
import type { Element, Grammar } from "../../usage/grammar.ts";
import { flatNames } from "../flat_names.ts";
import { wordsFor } from "./words.ts";

export interface Wanted {
  key: string;
  /** As `args` must have it. */
  value: unknown;
  /** One for each time that the element is typed, or all the words of its tuples. */
  words: (string | boolean)[];
  /** The value is the same if it is not typed at all. */
  mayBeLeftOut: boolean;
  /** Any value will do. */
  isFree?: boolean;
}

export function wantedBy({ elements }: Grammar, args: Readonly<Record<string, unknown>>): Map<Element, Wanted> {
  const keys = flatNames(elements);
  const stray = Object.keys(args).find((key) => !keys.includes(key));
  if (stray !== undefined) {
    throw new TypeError(`${quote(stray)} names nothing in the usage text${didYouMean(suggest(stray, keys))}`);
  }
  const nothing = { typed: new Map(), fallbacks: new Map() };
  const absent = elements.map((element) => convertedValue(element, nothing, {}));
  return new Map(elements.map((element, index) => {
    const key = keys[index]!;
    const given = Object.hasOwn(args, key) ? args[key] : undefined;
    // A caller need not know whether its values take a `--` before them.
    if (element.name === "--" && given === undefined) {
      return [element, { key, value: undefined, words: [true], mayBeLeftOut: true, isFree: true }];
    }
    const value = given ?? absent[index];
    const words = value === undefined ? [] : wordsFor(element, value);
    const mayBeLeftOut = isSameValue(value, absent[index]);
    if (!words.length && !mayBeLeftOut) {
      throw new RangeError(`${show(element.name)} has a default, so it cannot be empty`);
    }
    return [element, { key, value, words, mayBeLeftOut }];
  }));
}

/** Compares lists, tuples and maps by their contents. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return a === b;
  const entries = new Map(Object.entries(b));
  return Array.isArray(a) === Array.isArray(b) && Object.keys(a).length === entries.size &&
    Object.entries(a).every(([key, value]) => entries.has(key) && isSameValue(value, entries.get(key)));
}
