import type { Argv, Positional } from "../../match/argv.ts";
import { splitAtSpaces } from "../../text/words.ts";
import type { App } from "./app.ts";
import type { RouteEntry } from "./entry.ts";
import { joinPath, opensWith } from "./openings.ts";
import type { Table } from "./table.ts";

/** A group that a command line has entered. */
export interface GroupStep {
  entry: RouteEntry;
  /** The group's options are known after this many typed words. */
  from: number;
}

/** A command that the opening words of a command line may mean. */
export interface Candidate {
  entry: RouteEntry;
  /** The typed words that lead to it. */
  typed: string[];
  /** Those words, with any alias spelled out. */
  words: string[];
  /** The groups that it is in, the outermost first. */
  groups: GroupStep[];
}

/** Where the opening words of a command line lead. */
export interface Route {
  /** The longest run of opening words that starts some command's path, with any alias spelled out. */
  path: string;
  typed: string[];
  groups: GroupStep[];
  /** The positional words after those. */
  rest: readonly Positional[];
  /** The first of those, unless it is the `--` after a command. */
  next?: string;
  /** `next` follows an option that is not known yet, so it may be that option's value. */
  mayNextBeValue?: boolean;
  /** The longest opening first, then in the order of declaration. */
  candidates: Candidate[];
  /** The word `help` stood before the path, or within it. */
  isHelp?: boolean;
  /** The help topic that it named. */
  topic?: string;
}

/** `firstPass` is the command line as read with only the options that commands inherit. */
export function findRoute({ table, settings }: App, firstPass: Argv): Route {
  const { positionals, possibleValues } = firstPass;
  const route = possibleValues.length ? followBothWays(table, firstPass) : followWords(table, positionals);
  if (route.rest[0] !== "help") return route;
  if (route.path) return route.candidates.length ? route : followHelp(table, route);
  const topic = route.rest[1];
  if (topic && Object.hasOwn(settings.topics ?? {}, topic)) return { ...route, isHelp: true, topic, rest: [] };
  // With only a default command, `help` is an argument like any other.
  return hasNamedCommand(table.entries) ? followHelp(table, route) : route;
}

/** Whether one of these is a command of the author's that has a name, as the default command does not. */
export function hasNamedCommand(entries: readonly RouteEntry[]): boolean {
  return entries.some(({ names, isBuiltIn }) => !isBuiltIn && names.some(Boolean));
}

/** Passes over the word `help` that a route stopped at. */
export function followHelp(table: Table, { typed, rest }: Route): Route {
  return { ...followWords(table, [...typed, ...rest.slice(1)]), isHelp: true };
}

/** A word after an option that only a command knows may be that option's value, so it is tried both ways. */
function followBothWays(table: Table, firstPass: Argv): Route {
  const { positionals } = firstPass;
  const possibleValues = new Set(firstPass.possibleValues);
  const readings = [
    followWords(table, positionals),
    followWords(table, positionals, possibleValues),
    followWords(table, positionals.filter((_, index) => !possibleValues.has(index))),
  ];
  const route = readings.reduce((longest, each) => each.path.length > longest.path.length ? each : longest);
  for (const candidate of readings.flatMap(({ candidates }) => candidates)) {
    if (!route.candidates.some(({ entry }) => entry === candidate.entry)) route.candidates.push(candidate);
  }
  const mayNextBeValue = route === readings[0] && possibleValues.has(positionals.length - route.rest.length);
  return { ...route, mayNextBeValue };
}

/** A word at one of the `skippable` places is passed over if it leads nowhere. */
export function followWords(
  table: Table,
  positionals: readonly Positional[],
  skippable?: ReadonlySet<number>,
): Route {
  const { byPath } = table;
  let path = "";
  let typed: string[] = [];
  let groups: GroupStep[] = [];
  let used = 0;
  let next: string | undefined;
  let candidates = (byPath.get(path) ?? []).map((entry): Candidate => ({ entry, typed, words: [], groups }));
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
      const [name, entries] = resolveAlias(further, byPath);
      const words = splitAtSpaces(name);
      path = name || further;
      if (table.groups.length) groups = groupsOn(name, table, groups, typed.length);
      const found = entries.map((entry) => ({ entry, typed, words, groups }));
      candidates = found.concat(candidates.filter(({ entry }) => !entries.includes(entry)));
      // Inside a group, only the group's own commands can take the words.
      const group = groups[groups.length - 1]?.entry.names[0];
      if (group) candidates = candidates.filter(({ words }) => words.join(" ").startsWith(`${group} `));
    } else if (!skippable?.has(index)) next = word;
  }
  return { path, typed, groups, rest: positionals.slice(used), next, candidates };
}

/** An alias stands for its command's name, so it also leads to the other commands of that name. */
function resolveAlias(path: string, byPath: Table["byPath"]): [name: string, entries: readonly RouteEntry[]] {
  const entries = byPath.get(path)!;
  const owner = entries.find(({ meta }) => meta.aliases?.includes(path));
  if (!owner) return [path, entries];
  const name = owner.names[0]!;
  return [name, [owner, ...byPath.get(name)!.filter((entry) => entry !== owner)]];
}

/** The groups that a path lies in. A group that was not `entered` earlier starts after `from` typed words. */
function groupsOn(path: string, table: Table, entered: GroupStep[], from: number): GroupStep[] {
  return table.groups.filter(({ names }) => opensWith(path, names[0]!))
    .sort((a, b) => a.names[0]!.length - b.names[0]!.length)
    .map((entry) => entered.find((step) => step.entry === entry) ?? { entry, from });
}

/** The entries with a path that starts with `path`, but for those in a hidden group further down. */
export function entriesBelow({ entries, groups }: Table, path: string): readonly RouteEntry[] {
  const hiddenGroups = groups.filter(({ meta, names }) => meta.hidden && !opensWith(path, names[0]!));
  return entries.filter(({ paths, names }) =>
    paths.some((each) => opensWith(each, path)) && !hiddenGroups.some((group) => opensWith(names[0]!, group.names[0]!))
  );
}

/** The words that can follow `path` on the way to one of the visible commands `below`. */
export function nextWords(below: readonly RouteEntry[], path: string, withAliases = false): string[] {
  const paths = below.flatMap(({ meta: { hidden, aliases }, paths }) =>
    hidden ? [] : paths.filter((each) => withAliases || !aliases?.includes(each))
  );
  const words = paths.map((each) => opensWith(each, path) ? splitAtSpaces(each.slice(path.length))[0] : undefined);
  return [...new Set(words.filter((word): word is string => !!word))];
}
