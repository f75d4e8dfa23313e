import { REQUESTS } from "../match/words.ts";
import type { Grammar, Pattern, UsageLine } from "../usage/grammar.ts";
import { occurrences } from "../usage/occurrences.ts";

/** Past this many, further alternatives are left to the parser. */
const MOST_OPENINGS = 256;

/** The lines that do something. `tool -h | --help` does not make its module the default command. */
export function workingLines({ lines }: Grammar): UsageLine[] {
  const working = lines.filter(({ pattern }) => {
    const names = [...occurrences(pattern).keys()].filter(({ kind }) => kind !== "command").map(({ name }) => name);
    return !names.length || names.some((name) => !REQUESTS.includes(name));
  });
  return working.length ? working : lines;
}

/** The literal words that a pattern can open with: `mine (set|remove) <x>` → `mine set`, `mine remove`. */
export function openingsOf(pattern: Pattern): string[] {
  return open(pattern).routes;
}

/** `closed`: something other than a literal word follows. Options have no place, so they do not count. */
function open(pattern: Pattern): { routes: string[]; closed?: boolean } {
  if ("element" in pattern) {
    const { kind, name } = pattern.element;
    return kind === "command" && name[0] !== "-" ? { routes: [name] } : { routes: [""], closed: kind !== "option" };
  }
  const parts = pattern.children.map(open);
  const routes = [...new Set(parts.flatMap((part) => part.routes))];
  const closed = parts.some((part) => part.closed);
  if (pattern.type === "Either") return { routes, closed };
  if (pattern.type !== "Required") {
    return { routes: pattern.type === "OneOrMore" ? routes : [""], closed: closed || routes.some(Boolean) };
  }
  let heads = [""];
  for (const part of parts) {
    if (heads.length > 1 && heads.length * part.routes.length > MOST_OPENINGS) return { routes: heads, closed: true };
    heads = heads.flatMap((head) => part.routes.map((tail) => `${head} ${tail}`.trim()));
    if (part.closed) break;
  }
  return { routes: heads, closed };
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
