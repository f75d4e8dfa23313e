import type { Argv, Positional } from "../../match/argv.ts";
import { splitAtSpaces } from "../../usage/strings.ts";
import type { RouteEntry } from "./entry.ts";
import { joinPath, opensWith } from "./openings.ts";
import type { Table } from "./table.ts";

/** A command that the opening words of a command line may mean. */
export interface Candidate {
  entry: RouteEntry;
  /** How many typed words lead to it. */
  length: number;
  /** Those words, or the command's name if they are an alias. */
  words: string[];
}

/** Where the opening words of a command line lead. */
export interface Route {
  /** The longest run of opening words that starts some command's path. */
  path: string;
  /** The positional words after those. */
  rest: readonly Positional[];
  /** The first of those, unless it is the `--` after a command. */
  next?: string;
  /** The longest opening first, then in the order of declaration. */
  candidates: Candidate[];
  /** The word `help` stood before the path. */
  isHelp?: boolean;
}

/** `firstPass` is the command line as read with the global options alone. */
export function findRoute(table: Table, firstPass: Argv): Route {
  const { positionals, doubtful } = firstPass;
  const route = doubtful.length ? followBothWays(table, firstPass) : followWords(table, positionals);
  // With only a default command, `help` is an argument like any other.
  const isHelp = !route.path && positionals[0] === "help" &&
    table.entries.some(({ names, isBuiltIn }) => !isBuiltIn && names.some(Boolean));
  return isHelp ? { ...followWords(table, positionals.slice(1)), isHelp } : route;
}

/** A word after an option that only a command knows may be that option's value, so it is tried both ways. */
function followBothWays(table: Table, firstPass: Argv): Route {
  const { positionals } = firstPass;
  const doubtful = new Set(firstPass.doubtful);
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
  { byPath }: Table,
  positionals: readonly Positional[],
  skippable?: ReadonlySet<number>,
): Route {
  let path = "";
  let used = 0;
  let next: string | undefined;
  let candidates = candidatesAt(path, byPath.get(path) ?? [], []);
  for (let index = 0; index < positionals.length && next === undefined; index++) {
    const word = positionals[index] as Positional;
    if (word === null) {
      // What follows `--` belongs to a command that has been named, or to the default one.
      if (candidates.length) break;
      continue;
    }
    const entries = word && !word.includes(" ") && byPath.get(joinPath(path, word));
    if (entries) {
      path = joinPath(path, word);
      candidates = candidatesAt(path, entries, candidates);
      used = index + 1;
    } else if (!skippable?.has(index)) next = word;
  }
  return { path, rest: positionals.slice(used), next, candidates };
}

/** A path's own `entries` go before the `earlier` candidates. */
function candidatesAt(path: string, entries: readonly RouteEntry[], earlier: Candidate[]): Candidate[] {
  const typed = splitAtSpaces(path);
  return entries.map((entry) => {
    const isAlias = entry.meta.aliases?.includes(path);
    return { entry, length: typed.length, words: isAlias ? splitAtSpaces(entry.names[0]!) : typed };
  }).concat(earlier.filter(({ entry }) => !entries.includes(entry)));
}

/** The entries with a path that starts with `path`. */
export function entriesBelow({ entries }: Table, path: string): readonly RouteEntry[] {
  return entries.filter(({ paths }) => paths.some((each) => opensWith(each, path)));
}

/** The words that can follow `path` on the way to one of the visible commands `below`. */
export function nextWords(below: readonly RouteEntry[], path: string, withAliases = false): string[] {
  const paths = below.flatMap(({ meta: { hidden, aliases }, paths }) =>
    hidden ? [] : paths.filter((each) => withAliases || !aliases?.includes(each))
  );
  const words = paths.map((each) => opensWith(each, path) ? splitAtSpaces(each.slice(path.length))[0] : undefined);
  return [...new Set(words.filter((word): word is string => !!word))];
}
