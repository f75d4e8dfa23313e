// If the router and a command both declare `--verbose`, that is one option, and it gets one fallback.
import type { Element } from "../../usage/grammar.ts";
import { occurrences } from "../../usage/occurrences.ts";
import type { Fit } from "../greedy.ts";
import type { Lookup } from "./fallback_value.ts";
import type { Origins } from "./origins.ts";
import { bestOf } from "./precedence.ts";

/** For each option that several texts declare: all its declarations, itself included, the innermost first. */
export type SharedOptions = ReadonlyMap<Element, readonly Element[]>;

/** Gives each declaration of a shared option the best fallback that any of them has, unless it is `withheld`. */
export function shareFallbacks(shared: SharedOptions, lookup: Lookup, withheld: readonly Element[]): Lookup {
  return (element, depth) =>
    withheld.includes(element)
      ? undefined
      : bestOf((shared.get(element) ?? [element]).map((each) => lookup(each, depth)));
}

/**
 * The declarations that have picked a shared option's fallback, though another text has ruled it out as an alternative
 * that was not chosen. The texts must be matched again with the value withheld from these.
 */
export function disputedIn(matches: readonly (Origins & { fit?: Fit })[], shared: SharedOptions): Element[] {
  const isRuledOut = (option: Element) =>
    matches.some(({ fit, fallbacks }) => !fallbacks.has(option) && fit && occurrences(fit.line.pattern).has(option));
  return matches.flatMap(({ fallbacks }) => [...fallbacks.keys()]).filter((option) =>
    shared.get(option)?.some(isRuledOut)
  );
}
