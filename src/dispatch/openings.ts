import { REQUESTS } from "../match/words.ts";
import type { Grammar, Pattern, UsageLine } from "../usage/grammar.ts";
import { occurrences } from "../usage/occurrences.ts";

/** Past this many, further alternatives are left to the parser. */
const MOST_OPENINGS = 256;

/** The lines that do something. `tool -h | --help` does not make its module the default command. */
export function workingLines({ lines, elements }: Grammar): UsageLine[] {
  const working = elements.some(({ name }) => REQUESTS.includes(name)) ? lines.filter(doesWork) : lines;
  return working.length ? working : lines;
}

function doesWork({ pattern }: UsageLine): boolean {
  const inputs = [...occurrences(pattern).keys()].filter(({ kind }) => kind !== "command");
  return !inputs.length || inputs.some(({ name }) => !REQUESTS.includes(name));
}

/** The literal words that a pattern can open with: `mine (set|remove) <x>` → `mine set`, `mine remove`. */
export function openingsOf(pattern: Pattern): string[] {
  return extend([""], pattern).routes;
}

/** Adds a pattern's opening words to `heads`. `closed`: something other than a literal word follows them. */
function extend(heads: string[], pattern: Pattern): { routes: string[]; closed?: boolean } {
  if ("element" in pattern) {
    const { kind, name } = pattern.element;
    // Options have no place among the words, so they end nothing.
    if (kind !== "command" || name[0] === "-") return { routes: heads, closed: kind !== "option" };
    return { routes: heads.map((head) => head ? `${head} ${name}` : name) };
  }
  const { type, children } = pattern;
  if (type === "Either") {
    const parts = children.map((child) => extend(heads, child));
    const routes = [...new Set(parts.flatMap((part) => part.routes))];
    const isTooMany = heads.length > 1 && routes.length > MOST_OPENINGS;
    return { routes: isTooMany ? heads : routes, closed: isTooMany || parts.some((part) => part.closed) };
  }
  let routes = heads;
  for (const child of children) {
    const part = extend(routes, child);
    // A word that may be left out or repeated is the last that is sure.
    const hasWord = part.routes.length !== routes.length || part.routes[0] !== routes[0];
    if (type === "Required" || type === "OneOrMore") routes = part.routes;
    if (part.closed || hasWord && type !== "Required" || routes.length > MOST_OPENINGS) return { routes, closed: true };
  }
  return { routes };
}

/** Whether the words of `route` start with those of `prefix`. */
export function opensWith(route: string, prefix: string): boolean {
  return !prefix || route === prefix || route.startsWith(prefix) && route[prefix.length] === " ";
}

/** What a module's openings are listed as: the words that they share, for each first word. */
export function namesOf(openings: readonly string[]): string[] {
  const names = new Map<string, string>();
  for (const opening of openings) {
    const first = opening.split(" ", 1)[0]!;
    let name = names.get(first) ?? opening;
    while (!opensWith(opening, name)) name = name.slice(0, name.lastIndexOf(" "));
    names.set(first, name);
  }
  return [...names.values()];
}
