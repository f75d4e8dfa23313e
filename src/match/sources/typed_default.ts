// Words of a text as JSON values. The schemas of files and of tools for agents share this.
import { readNumber } from "../../usage/allowed.ts";
import type { Element } from "../../usage/grammar.ts";
import { splitItems, splitPair, splitText, toTuples } from "../../usage/items.ts";
import { readBoolean } from "../../usage/strings.ts";

type Typed = Pick<Element, "default" | "placeholder" | "repeatable" | "type" | "format" | "separator" | "wordCount">;

type Item = string | number;

/** A default as a file or an agent would give it. A duration or a size stays the word that it is written as. */
export function typedDefault(element: Typed): Item | Item[] | Item[][] | Record<string, Item> | boolean | undefined {
  const { default: written, placeholder, repeatable, separator, wordCount, format } = element;
  if (written === undefined) return undefined;
  if (!placeholder) return readBoolean(written);
  const items = splitItems(element, splitText(element, written));
  if (format === "key=value") {
    return Object.fromEntries(
      items.map((item) => splitPair(item)!).map(([key, word]) => [key, typedWord(element, word)]),
    );
  }
  const values = items.map((item) => typedWord(element, item));
  if (wordCount) return repeatable ? toTuples(values, wordCount) : values;
  return repeatable || separator ? values : values[0];
}

function typedWord({ type }: Typed, word: string): string | number {
  return (type && readNumber(word, type)) ?? word;
}
