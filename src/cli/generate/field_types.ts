import type { Element } from "../../usage/grammar.ts";
import { dataCode } from "./code.ts";

/** Whether a usage line always has an element, may have it, or cannot. */
export type Presence = "sure" | "possible" | "missing";

/** The members of an element's type, by the rules of `src/infer/values.ts`. */
export function typeOf(element: Element, presence: Presence, absent: "undefined" | "null"): string[] {
  const { placeholder, negatable, repeatable, choices, optionalValue, env } = element;
  const isOut = presence === "missing" && !env;
  if (!placeholder && !negatable) {
    return [repeatable ? "number" : presence === "sure" ? "true" : isOut ? "false" : "boolean"];
  }

  const words = choices ? new Set(choices.map(dataCode)) : ["string"];
  // The dictionary, whose absent values are `null`, keeps the word.
  const given = element.type && absent === "undefined" ? ["number"] : words;
  const values = negatable ? ["boolean"] : [...given, ...optionalValue ? ["true"] : []];
  if (repeatable) return [values.length > 1 ? `(${values.join(" | ")})[]` : `${values[0]}[]`];
  if (presence === "sure" || element.default !== undefined) return values;
  return isOut ? [absent] : [...values, absent];
}
