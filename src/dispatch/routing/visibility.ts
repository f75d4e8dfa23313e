import { entriesBelow } from "./below.ts";
import { isCommandWord } from "./command_words.ts";
import type { Candidate, Route } from "./route.ts";
import type { RouteEntry, Table } from "./table.ts";

/**
 * Whether help, a message or completion may speak of a candidate. A hidden command is shown only if the user typed words
 * that lead to it and to no visible command.
 */
export function mayBeShown(table: Table, { candidates, rest }: Route, { entry, words }: Candidate): boolean {
  if (!entry.meta.hidden) return true;
  if (entriesBelow(table, words.join(" ")).every(({ meta }) => meta.hidden)) return true;
  const visibleAlike = candidates.filter((other) => other.words.length === words.length && !other.entry.meta.hidden);
  const further = commandWordsOf(entry).filter((word) => !words.includes(word));
  if (!further.length) return words.length > 0 && !visibleAlike.length;
  return further.some((word) =>
    rest.includes(word) && !visibleAlike.some((other) => commandWordsOf(other.entry).includes(word))
  );
}

function commandWordsOf({ loaded }: RouteEntry): string[] {
  return loaded?.grammar.elements.filter(isCommandWord).map(({ name }) => name) ?? [];
}
