import type { CommandModule, LazyCommand } from "./command.ts";
import { type Entry, readEntry } from "./entry.ts";
import { checkRivals } from "./rivals.ts";

/** A router's commands. */
export interface Table {
  entries: readonly Entry[];
  /** The entries of each route. The words on the way to a route are here too, perhaps with none. */
  byRoute: ReadonlyMap<string, readonly Entry[]>;
}

export function buildTable(commands: readonly (CommandModule | LazyCommand)[]): Table {
  const entries: Entry[] = [];
  const byRoute = new Map<string, Entry[]>();
  for (const command of commands) {
    const entry = readEntry(command, entries.length);
    entries.push(entry);
    for (const route of entry.routes) {
      const others = byRoute.get(route);
      if (!others?.length) byRoute.set(route, [entry]);
      else if (others[others.length - 1] !== entry) {
        checkRivals(others, entry, route);
        others.push(entry);
      }
      for (let space = 0; (space = route.indexOf(" ", space + 1)) > 0;) {
        const way = route.slice(0, space);
        if (!byRoute.has(way)) byRoute.set(way, []);
      }
    }
  }
  return { entries, byRoute };
}
