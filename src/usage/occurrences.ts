import type { Element, Pattern } from "./grammar.ts";

/**
 * The most times that one command line can use each element of a pattern, in the order of the text.
 * This counts over the tree: expanding the alternatives, as docopt does, takes exponential time.
 */
export function occurrences(
  pattern: Pattern,
  wanted?: (element: Element) => boolean,
  counts = new Map<Element, number>(),
  times = 1,
): Map<Element, number> {
  const add = (count: number, element: Element) => counts.set(element, (counts.get(element) ?? 0) + count);
  if ("element" in pattern) {
    if (!wanted || wanted(pattern.element)) add(times, pattern.element);
  } else if (pattern.type === "Either" && times === 1) {
    const most = new Map<Element, number>();
    for (const child of pattern.children) {
      occurrences(child, wanted).forEach((count, element) =>
        most.set(element, Math.max(count, most.get(element) ?? 0))
      );
    }
    most.forEach(add);
  } else {
    for (const child of pattern.children) {
      occurrences(child, wanted, counts, pattern.type === "OneOrMore" ? Infinity : times);
    }
  }
  return counts;
}

/** The elements that every match of a pattern has. */
export function sureElements(pattern: Pattern): Set<Element> {
  if ("element" in pattern) return new Set([pattern.element]);
  if (pattern.type === "Optional" || pattern.type === "OptionsShortcut") return new Set();
  const parts = pattern.children.map(sureElements);
  const all = parts.flatMap((part) => [...part]);
  return new Set(pattern.type === "Either" ? all.filter((element) => parts.every((part) => part.has(element))) : all);
}

/** Whether some way through a pattern has the element outside all square brackets. */
export function requires(pattern: Pattern, element: Element): boolean {
  if ("element" in pattern) return pattern.element === element;
  const { type, children } = pattern;
  return type !== "Optional" && type !== "OptionsShortcut" && children.some((child) => requires(child, element));
}
