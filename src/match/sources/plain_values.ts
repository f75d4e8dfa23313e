// The common case of `pickFallbacks`: variables for options that depend on nothing else in the usage line.
import type { Element, Grammar, Pattern } from "../../usage/grammar.ts";
import type { Fit } from "../greedy.ts";
import type { FallbackValue, Lookup } from "./fallback_value.ts";
import type { Origins } from "./origins.ts";

/** Gives nothing if some fallback is of another kind, as `pickFallbacks` must then weigh it. */
export function pickPlainFallbacks(
  { elements }: Grammar,
  { line }: Fit,
  typed: Origins["typed"],
  lookup: Lookup,
): Origins["fallbacks"] | undefined {
  const fallbacks = new Map<Element, FallbackValue>();
  for (const element of elements) {
    const value = !typed.has(element) && lookup(element);
    if (!value) continue;
    if (value.kind !== "env" || !standsAlone(element, line.pattern)) return undefined;
    fallbacks.set(element, value);
  }
  return fallbacks;
}

/** True for the `--a` of `[--a]` and `[options]`, but not of `[--a | --b]` or `[(--a --b)]`. */
function standsAlone(option: Element, pattern: Pattern, isInBrackets = false): boolean {
  if ("element" in pattern) return pattern.element === option && pattern.type === "Option";
  const { type, children } = pattern;
  if (type === "Either" || type === "Required" && isInBrackets && children.length > 1) return false;
  for (const child of children) if (standsAlone(option, child, isInBrackets || type === "Optional")) return true;
  return false;
}
