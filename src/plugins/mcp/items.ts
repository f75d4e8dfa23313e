// Keeps the items of a list whole, though the router splits each word at the list's separator.
import type { ElementDescription } from "../../../lib/plugin.ts";
import { quote } from "../../text/quote.ts";
import { splitItems } from "../../usage/items.ts";
import { type Input, Refusal, type Uses } from "./tool.ts";

/** The first item that the router would split, trim or drop, if it read these words. */
export function findAlteredItem(element: ElementDescription, items: Uses, words: Uses = items): string | undefined {
  const read = splitItems(element, words);
  return items.find((item, index) => item !== read[index]) as string | undefined;
}

/** One word for each item of an argument. If the line takes fewer words, its last one holds all the rest. */
export function wordsForItems(input: Input, items: Uses): Uses {
  const { element, most } = input;
  const rest = items.slice(most - 1);
  const words = rest.length ? [...items.slice(0, most - 1), rest.join(element.separator)] : items;
  const altered = findAlteredItem(element, items, words);
  return altered === undefined ? words : throwAlteredItem(input, altered);
}

export function throwAlteredItem({ key, element: { separator } }: Input, item: string): never {
  const rule = `an item cannot be empty, have spaces around it, or hold ${quote(separator!)}`;
  throw new Refusal(`${quote(key)} cannot take ${quote(item)}: ${rule}`);
}
