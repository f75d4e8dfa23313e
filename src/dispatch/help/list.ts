import { entriesBelow, nextWords } from "../routing/below.ts";
import { opensWith } from "../routing/paths.ts";
import type { RouteEntry, Table } from "../routing/table.ts";
import { layOut, type Row } from "./rows.ts";
import type { Style } from "./style.ts";
import { summaryOf } from "./summary.ts";

const LAST_HEADING = "Other commands";

/** The visible commands under `path`, by heading, each with its summary. */
export function listCommands(table: Table, path: string, style: Style): string {
  return layOut(commandRows(table, path, style), style);
}

/** A group takes one row for all that is in it. */
export function commandRows(table: Table, path: string, { paint }: Style, except: readonly RouteEntry[] = []): Row[] {
  const groupNames = table.groups.map(({ names }) => names[0]!);
  const further = groupNames.filter((name) => !opensWith(path, name));
  // In a group's help, the commands are listed without the group's own words.
  const known = groupNames.includes(path) ? path.length + 1 : 0;
  const listed = entriesBelow(table, path).flatMap((entry) => {
    const { hidden, aliases = [] } = entry.meta;
    const isListed = (name: string) =>
      name.length > known && opensWith(name, path) &&
      !further.some((group) => opensWith(name, group) && !(entry.isGroup && name === group));
    const names = entry.names.flatMap((name) =>
      known && name === path && !entry.isGroup ? nextWords([entry], path).map((word) => `${path} ${word}`) : name
    );
    const isInGroup = !names.some(isListed) && names.some((name) => opensWith(name, path));
    const labels = hidden || except.includes(entry) || isInGroup && names[0]
      ? []
      : [...names, ...aliases].filter(isListed);
    return labels.length ? [{ entry, label: labels.map((name) => name.slice(known)).join(", ") }] : [];
  });
  const hasHeadings = listed.some(({ entry }) => entry.meta.heading);
  return listed.sort((a, b) => rankOf(a.entry) - rankOf(b.entry)).map(({ entry, label }) => ({
    heading: entry.meta.heading ?? (entry.isBuiltIn && hasHeadings ? LAST_HEADING : "Commands"),
    label: paint("command", label),
    text: summaryOf(entry),
  }));
}

/** The author's headings come first, then the commands that have none, then those of plugins. */
function rankOf({ meta: { heading }, isBuiltIn }: RouteEntry): number {
  if (isBuiltIn || heading === LAST_HEADING) return 2;
  return heading ? 0 : 1;
}
