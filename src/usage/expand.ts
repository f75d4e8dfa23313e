// Writes into a pattern what the tags say of how often an element stands there, so that the matcher need not know.
import type { Pattern } from "./grammar.ts";
import { isCollection } from "./items.ts";

/** An option that collects a list or a map may repeat, and an argument of several words stands once for each word. */
export function expandPattern(pattern: Pattern, isInLoop = false): Pattern {
  if (!("element" in pattern)) {
    // All lines share the one `[options]`, which gets its loops when it is filled.
    if (pattern.type === "OptionsShortcut") return pattern;
    const children = pattern.children.map((child) => expandPattern(child, isInLoop || pattern.type === "OneOrMore"));
    return { type: pattern.type, children };
  }
  const { element } = pattern;
  if (element.kind === "option") {
    return isCollection(element) && !isInLoop ? { type: "OneOrMore", children: [pattern] } : pattern;
  }
  return element.wordCount ? { type: "Required", children: Array(element.wordCount).fill(pattern) } : pattern;
}
