// The commands that lie below a path, for help, errors and completion.
import { splitAtSpaces } from "../../text/words.ts";
import { opensWith } from "./paths.ts";
import type { RouteEntry, Table } from "./table.ts";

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
