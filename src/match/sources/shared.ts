// If the router and a command both declare `--verbose`, that is one option, and it gets one fallback.
import type { Element } from "../../usage/grammar.ts";
import { occurrences } from "../../usage/occurrences.ts";
import type { Fit } from "../greedy.ts";
import type { Lookup } from "./fallback_value.ts";
import type { Origins } from "./origins.ts";
import { bestOf } from "./precedence.ts";

/** For each option that several texts declare: all its declarations, itself included, the innermost first. */
export type SharedOptions = ReadonlyMap<Element, readonly Element[]>;

/** Gives each declaration of a shared option the best fallback that any of them has. */
export function shareFallbacks(shared: SharedOptions, lookup: Lookup): Lookup {
  return (element, depth) => bestOf((shared.get(element) ?? [element]).map((each) => lookup(each, depth)));
}

/**
 * The declarations of a shared option whose fallback one text has picked, while another text has ruled it out as an
 * alternative that was not chosen. Neither may have the value then.
 */
export function disputedOption(
  matches: readonly (Origins & { fit: Fit })[],
  shared: SharedOptions,
): readonly Element[] {
  const isRuledOut = (option: Element) =>
    matches.some(({ fit, fallbacks }) => !fallbacks.has(option) && occurrences(fit.line.pattern).has(option));
  return matches.flatMap(({ fallbacks }) => [...fallbacks.keys()])
    .map((option) => shared.get(option) ?? []).find((declarations) => declarations.some(isRuledOut)) ?? [];
}
