import { splitAtSpaces } from "../text/words.ts";
import { allows, readNumber } from "../usage/allowed.ts";
import type { Element } from "../usage/grammar.ts";
import { readBoolean } from "../usage/strings.ts";
import type { Given } from "./argv.ts";
import type { Lookup, Supplied } from "./sources.ts";

/** The value of one element. A list holds `true` where an optional value was left out. */
export type ElementValue = undefined | boolean | number | string | (string | true)[];

/** Where the values of a match come from. An element that is in neither map has its default. */
export interface Origins {
  /** What the command line gave to each element that it used. */
  typed: ReadonlyMap<Element, Given>;
  supplied: ReadonlyMap<Element, Supplied>;
}

/** A word that its element does not allow. */
export interface BadValue {
  element: Element;
  word: string;
  origins: Origins;
}

/** The first word, typed or supplied, that one of `elements` does not allow. */
export function findBadValue(elements: readonly Element[], origins: Origins): BadValue | undefined {
  for (const element of elements) {
    const words = origins.typed.get(element)?.values ?? origins.supplied.get(element)?.words;
    if (origins.supplied.get(element)?.problem) return { element, word: `${words![0] ?? ""}`, origins };
    const isFree = element.placeholder && !element.choices && !element.type;
    if (!words || isFree) continue;
    for (const word of words) if (typeof word === "string" && !allows(element, word)) return { element, word, origins };
  }
  return undefined;
}

/** An element's value: from the command line, else from what was supplied, else from its default. */
export function valueOf(element: Element, { typed, supplied }: Origins): ElementValue {
  const words = typed.get(element)?.values ?? supplied.get(element)?.words ?? defaultOf(element);
  if (!element.placeholder) return flagValue(element, words);
  return element.repeatable ? words as (string | true)[] : words[0];
}

/** Where one element's value comes from before any line has matched, when nothing can rule a supplied one out. */
export function originsBeforeMatch(element: Element, typed: Origins["typed"], lookup: Lookup): Origins {
  const value = !typed.has(element) && lookup(element);
  return { typed, supplied: new Map(value ? [[element, value]] : []) };
}

function defaultOf({ default: written, repeatable }: Element): string[] {
  if (written === undefined) return [];
  return repeatable ? splitAtSpaces(written) : [written];
}

function flagValue({ repeatable, negatable }: Element, words: readonly (string | boolean)[]): ElementValue {
  const [first] = words;
  const isOn = typeof first === "string" ? readBoolean(first) : first;
  if (negatable) return isOn;
  if (repeatable) return isOn ? words.length : 0;
  return !!isOn;
}

/** The values as `args` has them: where an element has a type, its words are numbers. */
export function withNumbers(elements: readonly Element[], values: readonly ElementValue[]): readonly unknown[] {
  if (!elements.some(({ type }) => type)) return values;
  return values.map((value, index) => {
    const { type } = elements[index]!;
    const convert = (word: ElementValue) => type && typeof word === "string" ? readNumber(word, type) : word;
    return Array.isArray(value) ? value.map(convert) : convert(value);
  });
}

/** The forms of an element's value that a message could hold. */
export function formsOf(element: Element, { typed, supplied }: Origins): string[] {
  const words = typed.get(element)?.values ?? supplied.get(element)?.words ?? [];
  return words.flatMap((word) => typeof word === "string" ? [word, ...element.type ? [`${Number(word)}`] : []] : []);
}

/** The words that no message may hold. */
export function secretsIn(origins: Origins): string[] {
  return [...origins.typed.keys(), ...origins.supplied.keys()].filter(({ secret }) => secret)
    .flatMap((element) => formsOf(element, origins));
}
