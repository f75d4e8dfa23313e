import type { RouteEntry } from "./entry.ts";
import { isLiteralWord } from "./precedence.ts";
import { type Candidate, entriesBelow, type Route } from "./route.ts";
import type { Table } from "./table.ts";

/**
 * Whether help, a message or completion may speak of a candidate. A hidden one must have been named, by words that
 * lead to no visible command as well.
 */
export function mayBeShown(table: Table, { candidates, rest }: Route, { entry, words }: Candidate): boolean {
  if (!entry.meta.hidden) return true;
  if (entriesBelow(table, words.join(" ")).every(({ meta }) => meta.hidden)) return true;
  const sharers = candidates.filter((other) => other.words.length === words.length && !other.entry.meta.hidden);
  const further = literalsOf(entry).filter((word) => !words.includes(word));
  if (!further.length) return words.length > 0 && !sharers.length;
  return further.some((word) =>
    rest.includes(word) && !sharers.some((other) => literalsOf(other.entry).includes(word))
  );
}

function literalsOf({ loaded }: RouteEntry): string[] {
  return loaded?.grammar.elements.filter(isLiteralWord).map(({ name }) => name) ?? [];
}
