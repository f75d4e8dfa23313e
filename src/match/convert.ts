// From an element's words to the value that a handler gets.
import { startsAtHome } from "../text/paths.ts";
import { isNumeric, isPath, numberIn } from "../usage/allowed.ts";
import type { Element } from "../usage/grammar.ts";
import { splitPair, toTuples } from "../usage/items.ts";
import type { Origins } from "./sources/origins.ts";
import { type Environment, variableIn } from "./sources/variables.ts";
import { itemsOf, valueOf } from "./values.ts";

/** An element's value as `args` has it. `env` names the home folder, for a path that starts with `~/`. */
export function convertedValue(element: Element, origins: Origins, env: Environment): unknown {
  return isConverted(element) ? convert(element, origins, env) : valueOf(element, origins);
}

/** Whether an element's value in `args` may differ from that in the dictionary. */
export function isConverted({ type, format, separator, wordCount }: Element): boolean {
  return !!(type || format || separator || wordCount);
}

function convert(element: Element, origins: Origins, env: Environment): unknown {
  const items = itemsOf(element, origins);
  if (element.format === "key=value") return toMap(element, items, env);
  const values = items.map((item) => typeof item === "string" ? convertItem(element, item, env) : item);
  const list = element.wordCount ? toTuples(values, element.wordCount) : values;
  return element.repeatable || element.separator ? list : list[0];
}

function toMap(element: Element, items: readonly unknown[], env: Environment): Record<string, unknown> {
  // Plugins see the values so far before they are checked, so an item may be no pair.
  const pairs = items.map((item) => splitPair(`${item}`)).filter((pair) => !!pair);
  // Unlike an assignment, this makes `__proto__` a key like any other.
  return Object.fromEntries(pairs.map(([key, word]) => [key, convertItem(element, word, env)]));
}

export function convertItem(element: Element, item: string, env: Environment): string | number | undefined {
  if (isNumeric(element)) return numberIn(element, item);
  return isPath(element) && startsAtHome(item) ? expandHome(item, env) : item;
}

/** A shell leaves the `~` of `--out=~/x` alone. So do we, if the home folder is not known. */
function expandHome(path: string, env: Environment): string {
  const home = variableIn(env, "HOME") ?? variableIn(env, "USERPROFILE");
  if (!home) return path;
  return home + path.slice(home.endsWith("/") ? "~/".length : "~".length);
}
