// A shared option has one value, so if one text marks it `[secret]`, it is a secret in all texts of that command line.
// Other commands must not see that mark, so it goes on a copy of the text.
import type { SharedOptions } from "../../match/sources/shared.ts";
import type { Element, Pattern } from "../../usage/grammar.ts";
import type { ParsedUsage } from "./parsed_usage.ts";

/** A run reads its words more than once, and finds elements by identity, so each copy is made only once. */
const copies = new WeakMap<ParsedUsage, Map<string, ParsedUsage>>();

/** The text itself, or a copy in which the options that it shares with a secret are secrets too. */
export function withSharedSecrets<Usage extends ParsedUsage>(usage: Usage, shared: SharedOptions): Usage {
  const unmarked = usage.grammar.elements.filter((each) =>
    !each.secret && shared.get(each)?.some(({ secret }) => secret)
  );
  if (!unmarked.length) return usage;
  const byNames = copies.get(usage) ?? new Map<string, ParsedUsage>();
  const names = unmarked.map(({ name }) => name).join(" ");
  if (!byNames.has(names)) copies.set(usage, byNames.set(names, markSecret(usage, unmarked)));
  return byNames.get(names) as Usage;
}

function markSecret(usage: ParsedUsage, options: readonly Element[]): ParsedUsage {
  const marked = new Map(options.map((option): [Element, Element] => [option, { ...option, secret: true }]));
  const replace = (element: Element) => marked.get(element) ?? element;
  const replaceIn = (pattern: Pattern): Pattern =>
    "element" in pattern
      ? { ...pattern, element: replace(pattern.element) }
      : { ...pattern, children: pattern.children.map(replaceIn) };
  const { grammar } = usage;
  const lines = grammar.lines.map((line) => ({ ...line, pattern: replaceIn(line.pattern) }));
  return { ...usage, grammar: { ...grammar, lines, elements: grammar.elements.map(replace) } };
}
