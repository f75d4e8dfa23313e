// The values that are most likely to be read differently by two versions of an element.
import { allows, isAmount } from "../../usage/allowed.ts";
import type { Element, Format } from "../../usage/grammar.ts";
import { splitItems } from "../../usage/items.ts";
import { writeAmount } from "../../usage/write_amount.ts";

const SAMPLES: Partial<Record<Format, string[]>> = {
  duration: ["1s", "1h30m", "1m", "0"],
  size: ["10kB", "4MiB", "1m", "0"],
  url: ["https://example.com", "https://example.org"],
};

/**
 * Every choice, the bounds of both versions and what lies just past them, words that are no number, and words that hold
 * the separator of either version. `others` has the other version's elements.
 */
export function valuesFor(element: Element, others: readonly Element[]): string[] {
  const { choices = [], format } = element;
  const namesakes = [element, ...others.filter(({ name }) => name === element.name)];
  const bounds = namesakes.flatMap(({ min, max }) => [min ?? [], max ?? []].flat());
  const numbers = bounds.flatMap((
    bound,
  ) => [bound, Math.ceil(bound) - 1, Math.floor(bound) + 1, bound + 0.5, bound - 0.5])
    .map((number) => isAmount(format) ? writeAmount(format, number) : `${number}`);
  const isAllowed = (word: string) => splitItems(element, [word]).every((item) => allows(element, item));
  const items = [...choices, ...SAMPLES[format!] ?? [], "1", "x", "1.5", ...numbers]
    .map((item) => format === "key=value" ? `key=${item}` : item).filter(isAllowed);
  const lists = namesakes.flatMap(({ separator }) =>
    separator ? [`${items[0]}${separator}${items[1] ?? items[0]}`] : []
  );
  return [...new Set([...items, ...lists.filter(isAllowed)])];
}
