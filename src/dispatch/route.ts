import type { Positional, Words } from "../match/words.ts";
import { splitAtSpaces } from "../usage/words.ts";
import { opensWith } from "./openings.ts";
import type { Entry } from "./table.ts";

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
  /** The entries with a route that starts with `path`. */
  below: readonly Entry[];
  /** The longest opening first, then in the order of declaration. */
  candidates: Candidate[];
}

/** A word after an option that only a command knows may be that option's value, so it is tried both ways. */
export function findRoute(table: readonly Entry[], { positionals, doubtful }: Words): Route {
  const plain = followWords(table, positionals);
  if (!doubtful.size) return plain;
  const readings = [
    plain,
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
  table: readonly Entry[],
  positionals: readonly Positional[],
  skippable?: ReadonlySet<number>,
): Route {
  // Only a text can make a default command, so lazy entries need no look.
  let route = arrive("", table, table.filter((entry) => entry.loaded), []);
  for (let index = 0; index < positionals.length; index++) {
    const word = positionals[index] as Positional;
    if (word === null) {
      // What follows `--` belongs to a command that has been named, or to the default one.
      if (route.candidates.length) break;
      continue;
    }
    const path = route.path ? `${route.path} ${word}` : word;
    const isOnPath = (each: string) => opensWith(each, path);
    const below = !word || word.includes(" ") ? [] : route.below.filter((entry) => entry.routes.some(isOnPath));
    if (below.length) route = arrive(path, below, below, route.candidates);
    else if (!skippable?.has(index)) return { ...route, next: word };
  }
  return route;
}

/** The route at `path`: those of `entries` that it names go before the `earlier` candidates. */
function arrive(path: string, below: readonly Entry[], entries: readonly Entry[], earlier: Candidate[]): Route {
  const typed = splitAtSpaces(path);
  const here = entries.filter((entry) => entry.routes.includes(path)).map((entry) => {
    const isAlias = entry.listing.aliases?.includes(path);
    return { entry, length: typed.length, words: isAlias ? splitAtSpaces(entry.names[0]!) : typed };
  });
  return { path, below, candidates: here.concat(earlier.filter(({ entry }) => !entry.routes.includes(path))) };
}

/** The words that can follow `path` on the way to a visible command. */
export function nextWords({ path, below }: Route, withAliases = false): string[] {
  const routes = below.flatMap(({ listing: { hidden, aliases }, routes }) =>
    hidden ? [] : routes.filter((route) => withAliases || !aliases?.includes(route))
  );
  const words = routes.map((route) => opensWith(route, path) ? splitAtSpaces(route.slice(path.length))[0] : undefined);
  return [...new Set(words.filter((word): word is string => !!word))];
}
