import { allows, readNumber } from "../usage/allowed.ts";
import type { Element } from "../usage/grammar.ts";
import { readBoolean } from "../usage/strings.ts";
import { givenWords, type Origins, wordsOf } from "./sources/origins.ts";

/** The value of one element. A list holds `true` where an optional value was left out. */
export type ElementValue = undefined | boolean | number | string | (string | true)[];

/** A word that its element does not allow. */
export interface BadValue {
  element: Element;
  word: string;
  origins: Origins;
}

/** The first word, typed or from a fallback, that one of `elements` does not allow. */
export function findBadValue(elements: readonly Element[], origins: Origins): BadValue | undefined {
  for (const element of elements) {
    const words = givenWords(element, origins);
    if (origins.fallbacks.get(element)?.problem) return { element, word: `${words![0] ?? ""}`, origins };
    const isFree = element.placeholder && !element.choices && !element.type;
    if (!words || isFree) continue;
    for (const word of words) if (typeof word === "string" && !allows(element, word)) return { element, word, origins };
  }
  return undefined;
}

/** An element's value, as the dictionary has it. */
export function valueOf(element: Element, origins: Origins): ElementValue {
  const words = wordsOf(element, origins);
  if (!element.placeholder) return flagValue(element, words);
  return element.repeatable ? words as (string | true)[] : words[0];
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

/** The ways in which a message could spell an element's value: as it was given, and as a number. */
export function formsOf(element: Element, origins: Origins): string[] {
  const words = givenWords(element, origins) ?? [];
  return words.flatMap((word) => typeof word === "string" ? [word, ...element.type ? [`${Number(word)}`] : []] : []);
}

/** The words that no message may hold. */
export function secretsIn(origins: Origins): string[] {
  return [...origins.typed.keys(), ...origins.fallbacks.keys()].filter(({ secret }) => secret)
    .flatMap((element) => formsOf(element, origins));
}
