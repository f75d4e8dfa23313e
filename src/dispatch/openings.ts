import { REQUESTS } from "../match/words.ts";
import type { Grammar, Pattern, UsageLine } from "../usage/grammar.ts";
import { occurrences } from "../usage/occurrences.ts";

/** Past this many, further alternatives are left to the parser. */
const MOST_OPENINGS = 256;

/** The lines that do something. `tool -h | --help` does not make its module the default command. */
export function workingLines({ lines, elements }: Grammar): UsageLine[] {
  for (const { name } of elements) {
    if (REQUESTS.includes(name)) {
      return lines.some(doesWork) ? lines.filter(doesWork) : lines;
    }
  }
  return lines;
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
function extend(heads: string[], pattern: Pattern): { routes: string[]; closed: boolean } {
  let routes: string[] = [];
  let closed = false;
  if ("element" in pattern) {
    const { kind, name } = pattern.element;
    // Options have no place among the words, so they end nothing.
    if (kind !== "command" || name[0] === "-") return { routes: heads, closed: kind !== "option" };
    for (const head of heads) routes.push(head ? `${head} ${name}` : name);
  } else if (pattern.type === "Either") {
    const seen = new Map<string, boolean>();
    for (const child of pattern.children) {
      const part = extend(heads, child);
      closed ||= part.closed;
      for (const route of part.routes) {
        if (!seen.has(route)) routes.push(route);
        seen.set(route, true);
      }
    }
    if (heads.length > 1 && routes.length > MOST_OPENINGS) return { routes: heads, closed: true };
  } else {
    const { type } = pattern;
    routes = heads;
    for (const child of pattern.children) {
      const part = extend(routes, child);
      // A word that may be left out or repeated is the last that is sure.
      const hasWord = part.routes.length !== routes.length || part.routes[0] !== routes[0];
      if (type === "Required" || type === "OneOrMore") routes = part.routes;
      closed = part.closed || hasWord && type !== "Required" || routes.length > MOST_OPENINGS;
      if (closed) break;
    }
  }
  return { routes, closed };
}

/** Whether the words of `route` start with those of `prefix`. */
export function opensWith(route: string, prefix: string): boolean {
  return !prefix || route === prefix || route.startsWith(prefix) && route[prefix.length] === " ";
}

/** What a module's openings are listed as: the words that they share, for each first word. */
export function namesOf(openings: readonly string[]): string[] {
  const names: string[] = [];
  const places = new Map<string, number>();
  for (const opening of openings) {
    const first = opening.split(" ", 1)[0]!;
    const place = places.get(first) ?? names.length;
    let name = names[place] ?? opening;
    while (!opensWith(opening, name)) name = name.slice(0, name.lastIndexOf(" "));
    names[place] = name;
    places.set(first, place);
  }
  return names;
}
