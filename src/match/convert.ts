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
  const { format, separator, wordCount, repeatable } = element;
  const values: unknown[] = [];
  for (const item of itemsOf(element, origins)) {
    if (format !== "key=value") values.push(typeof item === "string" ? convertItem(element, item, env) : item);
    else {
      // Plugins see the values so far before they are checked, so this may be no pair.
      const pair = splitPair(`${item}`);
      if (pair) values.push([pair[0], convertItem(element, pair[1], env)]);
    }
  }
  // Unlike an assignment, this makes `__proto__` a key like any other.
  if (format === "key=value") return Object.fromEntries(values as [string, unknown][]);
  const list = wordCount ? toTuples(values, wordCount) : values;
  return repeatable || separator ? list : list[0];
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
