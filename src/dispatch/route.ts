import type { Positional, Words } from "../match/words.ts";
import { splitAtSpaces } from "../usage/words.ts";
import type { Entry } from "./entry.ts";
import { opensWith } from "./openings.ts";
import type { Table } from "./table.ts";

/** A command that the opening words of a command line may mean. */
export interface Candidate {
  entry: Entry;
  /** How many typed words lead to it. */
  length: number;
  /** Those words, or the command's name if they are an alias. */
  words: string[];
}

/** Where the opening words of a command line lead. */
export interface Route {
  /** The longest run of opening words that starts some command's route, joined by spaces. */
  path: string;
  /** The word after those, if any. */
  next?: string;
  /** The longest opening first, then in the order of declaration. */
  candidates: Candidate[];
}

export function findRoute(table: Table, words: Words): Route {
  return words.doubtful.length ? followBothWays(table, words) : followWords(table, words.positionals);
}

/** A word after an option that only a command knows may be that option's value, so it is tried both ways. */
function followBothWays(table: Table, words: Words): Route {
  const { positionals } = words;
  const doubtful = new Set(words.doubtful);
  const readings = [
    followWords(table, positionals),
    followWords(table, positionals, doubtful),
    followWords(table, positionals.filter((_, index) => !doubtful.has(index))),
  ];
  const route = readings.reduce((longest, each) => each.path.length > longest.path.length ? each : longest);
  for (const candidate of readings.flatMap(({ candidates }) => candidates)) {
    if (!route.candidates.some(({ entry }) => entry === candidate.entry)) route.candidates.push(candidate);
  }
  return route;
}

/** A word at one of the `skippable` places is passed over if it leads nowhere. */
export function followWords(
  { byRoute }: Table,
  positionals: readonly Positional[],
  skippable?: ReadonlySet<number>,
): Route {
  let path = "";
  let candidates = arrive(byRoute.get(path) ?? [], path, []);
  for (let index = 0; index < positionals.length; index++) {
    const word = positionals[index] as Positional;
    if (word === null) {
      // What follows `--` belongs to a command that has been named, or to the default one.
      if (candidates.length) break;
      continue;
    }
    const further = path ? `${path} ${word}` : word;
    const entries = word && !word.includes(" ") && byRoute.get(further);
    if (entries) candidates = arrive(entries, path = further, candidates);
    else if (!skippable?.has(index)) return { path, next: word, candidates };
  }
  return { path, candidates };
}

/** The candidates at `path`: its own `entries` go before the `earlier` ones. */
function arrive(entries: readonly Entry[], path: string, earlier: Candidate[]): Candidate[] {
  const typed = splitAtSpaces(path);
  const candidates: Candidate[] = [];
  for (const entry of entries) {
    const isAlias = entry.listing.aliases?.includes(path);
    candidates.push({ entry, length: typed.length, words: isAlias ? splitAtSpaces(entry.names[0]!) : typed });
  }
  for (const candidate of earlier) if (!entries.includes(candidate.entry)) candidates.push(candidate);
  return candidates;
}

/** The entries with a route that starts with `path`. */
export function entriesBelow({ entries }: Table, path: string): readonly Entry[] {
  return entries.filter(({ routes }) => routes.some((route) => opensWith(route, path)));
}

/** The words that can follow `path` on the way to one of the visible commands `below`. */
export function nextWords(below: readonly Entry[], path: string, withAliases = false): string[] {
  const routes = below.flatMap(({ listing: { hidden, aliases }, routes }) =>
    hidden ? [] : routes.filter((route) => withAliases || !aliases?.includes(route))
  );
  const words = routes.map((route) => opensWith(route, path) ? splitAtSpaces(route.slice(path.length))[0] : undefined);
  return [...new Set(words.filter((word): word is string => !!word))];
}
