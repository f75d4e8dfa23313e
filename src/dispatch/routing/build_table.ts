import { quote } from "../../text/quote.ts";
import { UsageSyntaxError } from "../../usage/syntax_error.ts";
import { checkConflicts } from "./conflicts.ts";
import { opensWith } from "./paths.ts";
import type { RouteEntry, Table } from "./table.ts";

export function buildTable(entries: readonly RouteEntry[]): Table {
  const byPath = new Map<string, RouteEntry[]>();
  for (const entry of entries) {
    for (const path of entry.paths) {
      const others = byPath.get(path);
      if (!others?.length) byPath.set(path, [entry]);
      else if (others[others.length - 1] !== entry) {
        checkConflicts(others, entry, path);
        others.push(entry);
      }
      for (let space = 0; (space = path.indexOf(" ", space + 1)) > 0;) {
        const way = path.slice(0, space);
        if (!byPath.has(way)) byPath.set(way, []);
      }
    }
  }
  const groups = entries.filter(({ isGroup }) => isGroup);
  for (const group of groups) checkHasCommands(group, entries);
  return { entries, byPath, groups };
}

function checkHasCommands({ names: [name] }: RouteEntry, entries: readonly RouteEntry[]): void {
  const isBelow = ({ isGroup, names, loaded }: RouteEntry) =>
    !isGroup && (loaded?.openings ?? names).some((path) => opensWith(path, name!));
  if (!entries.some(isBelow)) {
    throw new UsageSyntaxError(`command ${quote(name!)} has no handler function, and no commands below it`);
  }
}
