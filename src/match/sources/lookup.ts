// Joins the variables and the plugins' values into one lookup.
import type { Element } from "../../usage/grammar.ts";
import { isCollection } from "../../usage/items.ts";
import { type FallbackValue, type Lookup, readCount } from "./fallback_value.ts";
import { bestOf, SOURCES } from "./precedence.ts";

/** The public `PluginValue`, which has the meaning of each field, with the grammar's own element. */
export interface ValueFromPlugin {
  element: Element;
  value: string | number | boolean | readonly (string | number)[];
  from: string;
  key?: string;
  rank?: number;
  /** Its `minCommandWords`. */
  depth?: number;
  problem?: string;
  error?: Error;
  isExplicit?: boolean;
}

/** `byPlugin` has one list for each of the router's plugins, in their order. */
export function lookupIn(variables: Lookup, byPlugin: readonly (readonly ValueFromPlugin[])[]): Lookup {
  const tables = byPlugin.map(groupByElement);
  return (element, depth = Infinity) => {
    const holds = (value: FallbackValue) => (value.depth ?? 0) <= depth;
    // If one plugin gives several values for an element, the first that holds is its answer.
    return bestOf([variables(element), ...tables.map((table) => table.get(element)?.find(holds))]);
  };
}

function groupByElement(values: readonly ValueFromPlugin[], pluginIndex: number): Map<Element, FallbackValue[]> {
  const table = new Map<Element, FallbackValue[]>();
  for (const given of values) {
    const { element, from, key, rank = 0, depth, error, isExplicit } = given;
    const source = isExplicit ? SOURCES.explicit : SOURCES.plugins + pluginIndex;
    const kind = isExplicit ? "typed" : "config";
    if (!table.has(element)) table.set(element, []);
    table.get(element)!.push({ kind, from, key, rank: [source, rank], depth, error, ...readValue(given) });
  }
  return table;
}

function readValue(given: ValueFromPlugin): Pick<FallbackValue, "words" | "isSplit" | "problem"> {
  const { element, value, error, isExplicit } = given;
  const { placeholder, repeatable, optionalValue, wordCount } = element;
  const problem = given.problem ?? (error && "cannot be read");
  if (problem) return { words: [], problem };
  if (typeof value === "object") {
    const isAllowed = placeholder && (repeatable || wordCount || isCollection(element) || isExplicit && !value.length);
    return isAllowed
      ? { words: value.map(String), isSplit: true }
      : { words: [], problem: "takes one value, not a list" };
  }
  if (!placeholder && repeatable) return readCount(`${value}`);
  return { words: [optionalValue && value === true ? true : `${value}`] };
}
