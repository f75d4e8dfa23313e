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
  const { type } = pattern;
  let routes = type === "Either" ? [] : heads;
  let closed = false;
  for (const child of pattern.children) {
    const part = extend(type === "Either" ? heads : routes, child);
    closed ||= !!part.closed;
    if (type === "Either") routes = routes.concat(part.routes.filter((route) => !routes.includes(route)));
    else if (type === "Required") routes = part.routes;
    else {
      // A word that may be left out or repeated is the last that is sure.
      closed ||= part.routes.some((route) => !heads.includes(route));
      if (type === "OneOrMore") routes = part.routes;
    }
    if (heads.length > 1 && routes.length > MOST_OPENINGS) return { routes: heads, closed: true };
    if (closed && type !== "Either") break;
  }
  return { routes, closed };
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
