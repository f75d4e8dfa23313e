// Where each value of a match comes from.
import type { Element } from "../../usage/grammar.ts";
import { isCollection, splitText } from "../../usage/items.ts";
import type { Given } from "../argv.ts";
import type { FallbackValue, Lookup } from "./fallback_value.ts";

/** An element that is in neither map has its default. */
export interface Origins {
  /** What the command line gave to each element that it used. */
  typed: ReadonlyMap<Element, Given>;
  /** The fallbacks that were picked. An element that was typed has none. */
  fallbacks: ReadonlyMap<Element, FallbackValue>;
}

/** The words that the user gave for an element: on the command line, or else through a fallback. */
export function givenWords(element: Element, { typed, fallbacks }: Origins): readonly (string | boolean)[] | undefined {
  return typed.get(element)?.values ?? fallbacks.get(element)?.words;
}

/** The words that make an element's value: those that were given, or else those of its default. */
export function wordsOf(element: Element, origins: Origins): readonly (string | boolean)[] {
  const words = givenWords(element, origins);
  // A list may be emptied, but the type of a single value that has a default promises a value.
  if (!words || !(words.length || element.repeatable || isCollection(element))) return defaultWords(element);
  const { preset } = element;
  return preset === undefined ? words : words.map((word) => word === true ? preset : word);
}

function defaultWords(element: Element): string[] {
  return element.default === undefined ? [] : splitText(element, element.default);
}

/** Names the source that `wordsOf` takes an element's words from. */
export function sourceOf(
  element: Element,
  { typed, fallbacks }: Origins,
): { kind: FallbackValue["kind"] | "default"; from?: string } | undefined {
  const fallback = fallbacks.get(element);
  if (typed.has(element) || fallback?.kind === "typed") return { kind: "typed" };
  if (fallback) return { kind: fallback.kind, from: fallback.from };
  return element.default === undefined ? undefined : { kind: "default" };
}

/** The origins before any usage line has matched, when nothing can rule a fallback out yet. */
export function originsBeforeMatch(elements: readonly Element[], typed: Origins["typed"], lookup: Lookup): Origins {
  const fallbacks = new Map<Element, FallbackValue>();
  for (const element of elements) {
    const value = !typed.has(element) && lookup(element);
    if (value) fallbacks.set(element, value);
  }
  return { typed, fallbacks };
}
