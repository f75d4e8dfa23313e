import type { Argv, Positional } from "../../match/argv.ts";
import { splitAtSpaces } from "../../usage/strings.ts";
import type { RouteEntry } from "./entry.ts";
import { joinPath, opensWith } from "./openings.ts";
import type { Table } from "./table.ts";

/** A command that the opening words of a command line may mean. */
export interface Candidate {
  entry: RouteEntry;
  /** The typed words that lead to it. */
  typed: string[];
  /** Those words, with any alias spelled out. */
  words: string[];
}

/** Where the opening words of a command line lead. */
export interface Route {
  /** The longest run of opening words that starts some command's path, with any alias spelled out. */
  path: string;
  /** The positional words after those. */
  rest: readonly Positional[];
  /** The first of those, unless it is the `--` after a command. */
  next?: string;
  /** `next` follows an option that only a command can know, and may be its value. */
  isNextDoubtful?: boolean;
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
  const isNextDoubtful = route === readings[0] && doubtful.has(positionals.length - route.rest.length);
  return { ...route, isNextDoubtful };
}

/** A word at one of the `skippable` places is passed over if it leads nowhere. */
export function followWords(
  { byPath }: Table,
  positionals: readonly Positional[],
  skippable?: ReadonlySet<number>,
): Route {
  let path = "";
  let typed: string[] = [];
  let used = 0;
  let next: string | undefined;
  let candidates = (byPath.get(path) ?? []).map((entry): Candidate => ({ entry, typed, words: [] }));
  for (let index = 0; index < positionals.length && next === undefined; index++) {
    const word = positionals[index] as Positional;
    if (word === null) {
      // What follows `--` belongs to a command that has been named, or to the default one.
      if (candidates.length) break;
      continue;
    }
    const further = word && !word.includes(" ") &&
      [joinPath(typed.join(" "), word), joinPath(path, word)].find((each) => byPath.has(each));
    if (further) {
      typed = [...typed, word];
      used = index + 1;
      const found = candidatesAt(further, typed, byPath);
      path = found[0]?.words.join(" ") || further;
      candidates = found.concat(candidates.filter(({ entry }) => !found.some((each) => each.entry === entry)));
    } else if (!skippable?.has(index)) next = word;
  }
  return { path, rest: positionals.slice(used), next, candidates };
}

/** An alias stands for its command's name, and so leads to all that is there. */
function candidatesAt(path: string, typed: string[], byPath: Table["byPath"]): Candidate[] {
  const entries = byPath.get(path)!;
  const owner = entries.find(({ meta }) => meta.aliases?.includes(path));
  const name = owner ? owner.names[0]! : path;
  const words = splitAtSpaces(name);
  const all = owner ? [owner, ...byPath.get(name)!.filter((entry) => entry !== owner)] : entries;
  return all.map((entry) => ({ entry, typed, words }));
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
