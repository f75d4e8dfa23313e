import { REQUESTS } from "../../match/argv.ts";
import type { Branch, Element, Grammar, Pattern, UsageLine } from "../../usage/grammar.ts";
import { occurrences } from "../../usage/occurrences.ts";
import { joinPath, opensWith } from "./paths.ts";

/** Past this many, further alternatives are left to the parser. */
const MOST_OPENINGS = 256;

/** The lines that run the handler. A line such as `tool -h | --help` does not make its module the default command. */
export function runnableLines({ lines }: Grammar): UsageLine[] {
  const working = lines.filter(({ pattern }) => !requiresRequest(pattern));
  return working.length ? working : lines;
}

function requiresRequest(pattern: Pattern): boolean {
  if ("element" in pattern) return isRequest(pattern.element);
  const { type, children } = pattern;
  if (type === "Either") return children.every(requiresRequest);
  return type !== "Optional" && type !== "OptionsShortcut" && children.some(requiresRequest);
}

export function isRequest({ name, placeholder }: Element): boolean {
  return !placeholder && REQUESTS.includes(name);
}

/**
 * The lines that must belong to one module alone. A line such as `tool [-h] [--version]` is only a reminder, so it may
 * stand in any module, and in several.
 */
export function claimingLines(grammar: Grammar): UsageLine[] {
  const working = runnableLines(grammar);
  const claiming = working.filter(({ pattern }) => {
    const inputs = [...occurrences(pattern).keys()].filter(({ kind }) => kind !== "command");
    return !inputs.length || inputs.some(({ name }) => !REQUESTS.includes(name));
  });
  return claiming.length ? claiming : working;
}

/** The literal words that a pattern can open with: `mine (set|remove) <x>` → `mine set`, `mine remove`. */
export function openingsOf(pattern: Pattern): string[] {
  return extend([""], pattern).paths;
}

/** Paths so far. `closed`: something other than a literal word follows them. */
interface Extended {
  paths: string[];
  closed: boolean;
}

/** Adds a pattern's opening words to each of `heads`. */
function extend(heads: string[], pattern: Pattern): Extended {
  if ("element" in pattern) {
    const { kind, name } = pattern.element;
    // Options have no place among the words, so they end nothing.
    if (kind !== "command" || name[0] === "-") return { paths: heads, closed: kind !== "option" };
    return { paths: heads.map((head) => joinPath(head, name)), closed: false };
  }
  return pattern.type === "Either" ? extendByEach(heads, pattern) : extendInTurn(heads, pattern);
}

function extendByEach(heads: string[], { children }: Branch): Extended {
  const parts = children.map((child) => extend(heads, child));
  const paths = [...new Set(parts.flatMap((part) => part.paths))];
  if (heads.length > 1 && paths.length > MOST_OPENINGS) return { paths: heads, closed: true };
  return { paths, closed: parts.some((part) => part.closed) };
}

function extendInTurn(heads: string[], { type, children }: Branch): Extended {
  let paths = heads;
  for (const child of children) {
    const part = extend(paths, child);
    const hasWord = part.paths.length !== paths.length || part.paths[0] !== paths[0];
    if (type === "Required" || type === "OneOrMore") paths = part.paths;
    // After a word that may be left out or repeated, it is not known at which place the next word stands.
    if (part.closed || hasWord && type !== "Required" || paths.length > MOST_OPENINGS) return { paths, closed: true };
  }
  return { paths, closed: false };
}

/** The names that help lists a module under: `mine set` and `mine remove` give `mine`. */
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
