// What each element must be given, for `args` to come out as asked.
import { MOST_WORDS } from "../../match/argv.ts";
import { valueOf, withNumbers } from "../../match/values.ts";
import { quote, show } from "../../text/quote.ts";
import { didYouMean, suggest } from "../../text/suggest.ts";
import { allows, describeAllowed, readNumber } from "../../usage/allowed.ts";
import type { Element, Grammar } from "../../usage/grammar.ts";
import { flatNames } from "../flat_names.ts";

export interface Wanted {
  key: string;
  /** As `args` must have it. */
  value: unknown;
  /** One for each time that the element is typed. */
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
  const absent = withNumbers(elements, elements.map((element) => valueOf(element, nothing)));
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

export function isSameValue(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b;
  return a.length === b.length && a.every((each, index) => each === b[index]);
}

function wordsFor(element: Element, value: unknown): (string | boolean)[] {
  const { placeholder, repeatable, negatable } = element;
  if (placeholder && !repeatable) return [wordFor(element, value)];
  if (placeholder) {
    return Array.isArray(value) ? value.map((each) => wordFor(element, each)) : throwWrongShape(element, "a list");
  }
  if (repeatable) {
    const isCount = Number.isInteger(value) && value as number >= 0 && value as number <= MOST_WORDS;
    return isCount ? Array(value as number).fill(true) : throwWrongShape(element, "a count");
  }
  if (typeof value !== "boolean") throwWrongShape(element, "a boolean");
  return value || negatable ? [value] : [];
}

function wordFor(element: Element, value: unknown): string | true {
  const { name, type, choices, optionalValue, secret } = element;
  if (value === true && optionalValue) return true;
  const hasType = type ? typeof value === "number" : typeof value === "string";
  if (!hasType) throwWrongShape(element, type ? "a number" : "a string");
  const word = (type && choices?.find((choice) => readNumber(choice, type) === value)) ?? `${value}`;
  if (allows(element, word)) return word;
  throw new RangeError(
    `${show(name)} must be ${describeAllowed(element, word)}${secret ? "" : `, not ${quote(word)}`}`,
  );
}

function throwWrongShape({ name }: Element, shape: string): never {
  throw new TypeError(`${show(name)} takes ${shape}`);
}
