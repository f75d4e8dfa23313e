import type { Element } from "../usage/grammar.ts";
import { isUpperCase } from "../usage/words.ts";

type Named = Pick<Element, "kind" | "name">;

const PREFIXES = { command: "cmd", argument: "arg", option: "opt" };

/** `--dry-run` → `dryRun`, `INPUT_FILE` → `inputFile`, `-V` → `V`. Empty if the name has no letter or digit. */
export function camelCase({ kind, name }: Named): string {
  let joined = "";
  // The ranges are all of ASCII's punctuation.
  for (const word of name.split(/[ -/:-@[-`{-~]+/)) joined += capitalize(isUpperCase(word) ? word.toLowerCase() : word);
  if (kind === "option" && name.length === 2) return joined && name[1]!;
  return joined.charAt(0).toLowerCase() + joined.slice(1);
}

/** `add` → `cmdAdd`, `--add` → `optAdd`, `<add>` → `argAdd`. Empty if the name has no letter or digit. */
export function prefixedName(element: Named): string {
  const name = camelCase(element);
  return name && PREFIXES[element.kind] + capitalize(name);
}

function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/**
 * Gives each element a key of its own: the first of `namings` that no other element shares,
 * and as a last resort its docopt spelling.
 */
export function uniqueNames(elements: readonly Named[], namings: ((element: Named) => string)[]): string[] {
  let names = elements.map((element) => namings[0]!(element) || element.name);
  for (let round = 1; new Set(names).size < names.length; round++) {
    const uses = new Map<string, number>();
    for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
    names = elements.map((element, index) =>
      uses.get(names[index]!) === 1 ? names[index]! : namings[round]?.(element) || element.name
    );
  }
  return names;
}

/** The keys of `args`. */
export function flatNames(elements: readonly Named[]): string[] {
  return uniqueNames(elements, [camelCase, prefixedName]);
}
