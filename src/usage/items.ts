// An item is what the tags judge and convert: a word, or with `[separator: ,]` each piece of a word.
import { splitAtSpaces } from "../text/words.ts";
import type { Element } from "./grammar.ts";

/** `true` is an optional value that was left out. Spaces around an item are dropped, and so is an empty item. */
export function splitItems<Word extends string | boolean>(
  { separator }: Pick<Element, "separator">,
  words: readonly Word[],
): readonly (Word | string)[] {
  if (!separator) return words;
  const items: (Word | string)[] = [];
  for (const word of words) {
    if (typeof word !== "string") items.push(word);
    else for (const piece of word.split(separator)) if (piece.trim()) items.push(piece.trim());
  }
  return items;
}

/** The words in a default or a variable. Spaces divide several words, unless the element has a separator for that. */
export function splitText(element: Pick<Element, "repeatable" | "separator" | "wordCount">, text: string): string[] {
  return (element.repeatable || element.wordCount) && !element.separator ? splitAtSpaces(text) : [text];
}

/** `a=b=c` → `["a", "b=c"]`. Gives nothing if there is no key. */
export function splitPair(item: string): [key: string, value: string] | undefined {
  const equals = item.indexOf("=");
  return equals > 0 ? [item.slice(0, equals), item.slice(equals + 1)] : undefined;
}

/** Whether the tags gather all of an element's words into one list or map, however often it is typed. */
export function isCollection({ separator, format }: Pick<Element, "separator" | "format">): boolean {
  return !!separator || format === "key=value";
}

/** Whether so many words make whole tuples, and no more of them than the element takes. */
export function fillsTuples(
  { wordCount, repeatable }: Pick<Element, "wordCount" | "repeatable">,
  count: number,
): boolean {
  return !wordCount || (repeatable ? count % wordCount === 0 : count === wordCount);
}

/** `[1, 2, 3, 4], 2` → `[[1, 2], [3, 4]]` */
export function toTuples<Item>(items: readonly Item[], size: number): Item[][] {
  const tuples: Item[][] = [];
  for (let start = 0; start < items.length; start += size) tuples.push(items.slice(start, start + size));
  return tuples;
}
