import type { Element } from "../usage/grammar.ts";

type Named = Pick<Element, "kind" | "name">;

const PUNCTUATION = " !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";
const PREFIXES = { command: "cmd", argument: "arg", option: "opt" };

/** `--dry-run` → `dryRun`, `INPUT_FILE` → `inputFile`, `-V` → `V`. Empty if the name has no letter or digit. */
export function camelCase({ kind, name }: Named): string {
  // A scan by hand starts sooner than a regular expression.
  let joined = "";
  for (let start = 0, end = 0; end <= name.length; end++) {
    if (end < name.length && !PUNCTUATION.includes(name[end]!)) continue;
    const word = name.slice(start, end);
    if (word) joined += capitalize(word === word.toUpperCase() ? word.toLowerCase() : word);
    start = end + 1;
  }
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
  const names = elements.map((element) => namings[0]!(element) || element.name);
  for (let round = 1;; round++) {
    const uses = new Map<string, number>();
    for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
    if (uses.size === names.length) return names;
    elements.forEach((element, index) => {
      if (uses.get(names[index]!) !== 1) names[index] = namings[round]?.(element) || element.name;
    });
  }
}

/** The keys of `args`. */
export function flatNames(elements: readonly Named[]): string[] {
  return uniqueNames(elements, [camelCase, prefixedName]);
}
