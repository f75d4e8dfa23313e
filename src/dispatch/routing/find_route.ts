import type { Argv } from "../../match/argv.ts";
import type { App } from "./app.ts";
import { sortWords } from "./command_line.ts";
import { loadGroups } from "./load.ts";
import { followPastTuples } from "./past_tuples.ts";
import { findRoute, type GroupStep, type Route } from "./route.ts";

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
