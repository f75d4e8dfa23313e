import type { Element, Pattern } from "../../usage/grammar.ts";

/** JSON cannot have one object in two places, so a packed pattern has indexes. This puts the elements in their place. */
export function link(pattern: Pattern, elements: readonly Element[]): void {
  if ("element" in pattern) pattern.element = elements[pattern.element as unknown as number]!;
  else for (const child of pattern.children) link(child, elements);
}
