import type { Argv } from "../../match/argv.ts";
import { quote } from "../../text/quote.ts";
import { UsageSyntaxError } from "../../usage/syntax_error.ts";
import type { LazyCommand } from "../api/command.ts";
import { messageOf } from "../api/errors.ts";
import type { App } from "./app.ts";
import { sortWords } from "./command_line.ts";
import { type LoadedCommand, readCommand, type RouteEntry } from "./entry.ts";
import { claimingLines, openingsOf, opensWith } from "./openings.ts";
import { followPastTuples } from "./past_tuples.ts";
import { findRoute, type GroupStep, type Route } from "./route.ts";

/** An entry's command. A lazy one is loaded and checked the first time. */
export async function loadEntry(entry: RouteEntry): Promise<LoadedCommand> {
  if (entry.loaded) return entry.loaded;
  const { name, load } = entry.meta as LazyCommand;
  let loaded;
  try {
    loaded = readCommand(await load());
  } catch (cause) {
    throwCannotLoad(`command ${quote(name)}`, cause);
  }
  if (entry.isGroup || loaded.isGroup) checkGroup(loaded, entry);
  else checkOpenings(loaded, name);
  return entry.loaded ??= loaded;
}

export function throwCannotLoad(what: string, cause: unknown): never {
  throw new Error(`cannot load ${what}: ${messageOf(cause).split("\n", 1)[0]}`, { cause });
}

function checkOpenings({ grammar }: LoadedCommand, name: string): void {
  for (const { pattern, source, line, column } of claimingLines(grammar)) {
    if (openingsOf(pattern).some((opening) => opensWith(opening, name))) continue;
    const problem = `has a usage line that does not open with its name: ${quote(source)}`;
    throw new UsageSyntaxError(`command ${quote(name)} ${problem}`, line, column);
  }
}

function checkGroup({ isGroup, names }: LoadedCommand, entry: RouteEntry): void {
  const name = quote(entry.names[0]!);
  if (!entry.isGroup) throw new UsageSyntaxError(`command ${name} has no handler; if it is a group, add group: true`);
  if (!isGroup) throw new UsageSyntaxError(`group ${name} has a handler; remove that, or group: true`);
  if (names[0] !== entry.names[0]) throw new UsageSyntaxError(`group ${name} has the text of ${quote(names[0]!)}`);
}

/** Routes a command line. Each group on the way is loaded, as its options decide how the words after it are read. */
export async function routeThroughGroups(app: App, words: readonly string[]): Promise<[Route, Argv]> {
  for (let groups: GroupStep[] = [];;) {
    const firstPass = sortWords(app, words, groups);
    const route = findRoute(app, firstPass);
    if (route.groups.length <= groups.length) {
      const mayFollowTuple = route.rest.length && !route.isHelp &&
        firstPass.unknownPlaces[0]! < firstPass.places[firstPass.places.length - 1]!;
      return [mayFollowTuple ? followPastTuples(app.table, firstPass, route) : route, firstPass];
    }
    groups = route.groups.slice(0, groups.length + 1);
    await loadGroups(groups);
  }
}

export async function loadGroups(groups: readonly GroupStep[]): Promise<void> {
  for (const { entry } of groups) await loadEntry(entry);
}
