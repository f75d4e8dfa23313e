import { isNumeric, isPath, numberIn } from "../usage/allowed.ts";
import type { Element } from "../usage/grammar.ts";
import { splitPair } from "../usage/items.ts";
import { givenWords, type Origins } from "./sources/origins.ts";
import { itemsOf } from "./values.ts";

/** The ways in which a message could spell an element's value: as it was given, item by item, and converted. */
export function formsOf(element: Element, origins: Origins): string[] {
  const words = givenWords(element, origins);
  const forms = new Set<string>();
  for (const word of words ? [...words, ...itemsOf(element, origins)] : []) {
    if (typeof word !== "string") continue;
    const value = element.format === "key=value" ? splitPair(word)?.[1] ?? word : word;
    forms.add(word).add(value);
    if (isNumeric(element)) forms.add(`${numberIn(element, value) ?? value}`);
    if (isPath(element) && value.startsWith("~/")) forms.add(value.slice(1));
  }
  return [...forms];
}

/** The words that no message may hold. */
export function secretsIn(origins: Origins): string[] {
  return [...origins.typed.keys(), ...origins.fallbacks.keys()].filter(({ secret }) => secret)
    .flatMap((element) => formsOf(element, origins));
}
