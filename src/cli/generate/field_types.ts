import { isNumeric } from "../../usage/allowed.ts";
import type { Element } from "../../usage/grammar.ts";
import { isCollection } from "../../usage/items.ts";
import { dataCode } from "./code.ts";

/** Whether a usage line always has an element, may have it, or cannot. */
export type Presence = "sure" | "possible" | "missing";

/** The members of an element's type, by the rules of `src/infer/values.ts`. */
export function typeOf(element: Element, presence: Presence, absent: "undefined" | "null"): string[] {
  const { placeholder, negatable, repeatable, env } = element;
  const isOut = presence === "missing" && !env;
  if (!placeholder && !negatable) {
    return [repeatable ? "number" : presence === "sure" ? "true" : isOut ? "false" : "boolean"];
  }

  // The dictionary, whose absent values are `null`, keeps the words.
  const { types, isCollected } = absent === "null" ? wordTypes(element) : convertedTypes(element);
  const values = negatable ? ["boolean"] : types;
  if (isCollected || presence === "sure" || element.default !== undefined) return values;
  return isOut ? [absent] : [...values, absent];
}

interface ValueType {
  types: string[];
  /** It is a list or a map, which is empty and not absent if nothing is given. */
  isCollected?: boolean;
}

function convertedTypes(element: Element): ValueType {
  const { repeatable, separator, wordCount, format } = element;
  const items = isNumeric(element) ? ["number"] : choicesOf(element);
  if (format === "key=value") return { types: [`Record<string, ${items.join(" | ")}>`], isCollected: true };
  const types = wordCount ? [tupleOf(items, wordCount)] : [...items, ...bareOf(element)];
  return repeatable || separator ? listOf(types) : { types };
}

function wordTypes(element: Element): ValueType {
  const { repeatable, wordCount } = element;
  const words = [...isCollection(element) ? ["string"] : choicesOf(element), ...bareOf(element)];
  return repeatable ? listOf(words) : { types: wordCount ? [tupleOf(words, wordCount)] : words };
}

function choicesOf({ choices }: Element): string[] {
  return choices ? [...new Set(choices.map(dataCode))] : ["string"];
}

function bareOf({ optionalValue, preset }: Element): string[] {
  return optionalValue && preset === undefined ? ["true"] : [];
}

function tupleOf(types: string[], size: number): string {
  return `[${Array(size).fill(types.join(" | ")).join(", ")}]`;
}

function listOf(types: string[]): ValueType {
  return { types: [types.length > 1 ? `(${types.join(" | ")})[]` : `${types[0]}[]`], isCollected: true };
}
