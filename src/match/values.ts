import { allows } from "../usage/allowed.ts";
import type { Element } from "../usage/grammar.ts";
import { fillsTuples, splitItems } from "../usage/items.ts";
import { readBoolean } from "../usage/strings.ts";
import { givenWords, type Origins, wordsOf } from "./sources/origins.ts";

/** The value of one element. A list holds `true` where an optional value was left out. */
export type ElementValue = undefined | boolean | number | string | (string | true)[];

/** A word that its element does not allow. */
export interface BadValue {
  element: Element;
  word: string;
  origins: Origins;
  /** The `word` is all that was given, and it has too few or too many words for the element's tuple. */
  isMiscounted?: boolean;
}

/** The first item, typed or from a fallback, that one of `elements` does not allow. */
export function findBadValue(elements: readonly Element[], origins: Origins): BadValue | undefined {
  for (const element of elements) {
    const { choices, type, format, wordCount } = element;
    const mayBeBad = choices || type || format || wordCount || origins.fallbacks.has(element);
    const bad = mayBeBad && badValueOf(element, origins);
    if (bad) return bad;
  }
  return undefined;
}

function badValueOf(element: Element, origins: Origins): BadValue | undefined {
  const words = givenWords(element, origins);
  if (origins.fallbacks.get(element)?.problem) return { element, word: `${words![0] ?? ""}`, origins };
  if (!words?.length) return undefined;
  if (element.wordCount && !fillsTuples(element, words.length)) {
    return { element, word: words.join(" "), origins, isMiscounted: true };
  }
  for (const word of itemsOf(element, origins)) {
    if (typeof word === "string" && !allows(element, word)) return { element, word, origins };
  }
  return undefined;
}

/** The items that make an element's value. A list from a file has its items already, and they are not split again. */
export function itemsOf(element: Element, origins: Origins): readonly (string | boolean)[] {
  const words = wordsOf(element, origins);
  return element.separator && !origins.fallbacks.get(element)?.isSplit ? splitItems(element, words) : words;
}

/** An element's value, as the dictionary has it. */
export function valueOf(element: Element, origins: Origins): ElementValue {
  const words = wordsOf(element, origins);
  if (!element.placeholder) return flagValue(element, words);
  return element.repeatable || element.wordCount && words.length ? words.slice() as (string | true)[] : words[0];
}

function flagValue({ repeatable, negatable }: Element, words: readonly (string | boolean)[]): ElementValue {
  const [first] = words;
  const isOn = typeof first === "string" ? readBoolean(first) : first;
  if (negatable) return isOn;
  if (repeatable) return isOn ? words.length : 0;
  return !!isOn;
}
