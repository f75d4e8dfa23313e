import type { Argv, Positional } from "../../match/argv.ts";
import { splitAtSpaces } from "../../text/words.ts";
import type { App } from "./app.ts";
import { joinPath, opensWith } from "./paths.ts";
import type { RouteEntry, Table } from "./table.ts";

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
export function findRoute(app: App, firstPass: Argv): Route {
  const { positionals, possibleValues } = firstPass;
  const route = possibleValues.length ? followBothWays(app.table, firstPass) : followWords(app.table, positionals);
  return route.rest[0] === "help" ? readHelpWord(app, route) : route;
}

/** The word `help` asks for help, unless a command can take it as an argument. */
function readHelpWord({ table, settings }: App, route: Route): Route {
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
  const candidates = (table.byPath.get("") ?? []).map((entry): Candidate => ({
    entry,
    typed: [],
    words: [],
    groups: [],
  }));
  let route: Route = { path: "", typed: [], groups: [], rest: positionals, candidates };
  let used = 0;
  for (let index = 0; index < positionals.length && route.next === undefined; index++) {
    const word = positionals[index] as Positional;
    // What follows `--` belongs to a command that has been named, or to the default one.
    if (word === null && route.candidates.length) break;
    if (word === null) continue;
    const further = followWord(table, route, word);
    if (further) [route, used] = [further, index + 1];
    else if (!skippable?.has(index)) route.next = word;
  }
  route.rest = positionals.slice(used);
  return route;
}

/** The route after one more word, if that word leads on. */
function followWord(table: Table, route: Route, word: string): Route | undefined {
  const typed = route.typed.concat(word);
  // An alias is a whole path, so it is looked up as it was typed.
  const further = table.byPath.has(typed.join(" ")) ? typed.join(" ") : joinPath(route.path, word);
  if (!word || word.includes(" ") || !table.byPath.has(further)) return undefined;

  const [name, entries] = resolveAlias(further, table.byPath);
  const words = splitAtSpaces(name);
  const groups = table.groups.length ? groupsOn(name, table, route.groups, typed.length) : route.groups;
  const candidates = entries.map((entry) => ({ entry, typed, words, groups }))
    .concat(route.candidates.filter(({ entry }) => !entries.includes(entry)));
  return {
    path: name || further,
    typed,
    groups,
    rest: [],
    candidates: groups.length ? inGroup(candidates, groups) : candidates,
  };
}

/** Inside a group, only the group's own commands can take the words. */
function inGroup(candidates: Candidate[], groups: readonly GroupStep[]): Candidate[] {
  const name = groups[groups.length - 1]!.entry.names[0];
  return candidates.filter(({ words }) => words.join(" ").startsWith(`${name} `));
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

export function isLazy({ meta }: RouteEntry): boolean {
  return !("usage" in meta);
}
