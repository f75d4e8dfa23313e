// If the router and a command both declare `--verbose`, that is one option, and it gets one fallback.
import type { Element } from "../../usage/grammar.ts";
import type { Lookup } from "./fallback_value.ts";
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
