// Once typed words open a command, another module's line may take them only with at least as many literal words.
import type { Positional } from "../../match/argv.ts";
import { commandDepth, type Fit } from "../../match/greedy.ts";
import { splitAtSpaces } from "../../text/words.ts";
import type { Element } from "../../usage/grammar.ts";
import { isLazy } from "./entry.ts";
import { opensWith } from "./openings.ts";
import { type Candidate, followWords } from "./route.ts";
import type { Table } from "./table.ts";

/** How many of the positional words open another module's command, even if only its first few words. */
export function literalsToBeat(table: Table, own: Candidate, positionals: readonly Positional[]): number {
  // What follows an alias of the default command is that command's.
  if (own.typed.length && !own.words.length) return 0;
  const { candidates, groups, path, typed } = followWords(table, positionals);
  const group = groups[groups.length - 1]?.entry;
  if (group && !own.groups.some(({ entry }) => entry === group)) return Infinity;
  let most = group ? splitAtSpaces(group.names[0]!).length + 1 : 0;
  for (const other of candidates) {
    if (other.entry === own.entry) continue;
    // A lazy entry with a longer name has been tried, so its text is known, and may open with more than that name.
    const wasLoaded = isLazy(other.entry) && other.typed.length > own.words.length;
    most = Math.max(most, other.typed.length + (wasLoaded ? wordsBeyondName(other, positionals) : 0));
  }
  const isSurelyMatched = own.entry.loaded!.openings.every((opening) => splitAtSpaces(opening).length >= typed.length);
  return isSurelyMatched ? most : Math.max(most, wordsOnTheWay(table, own, path));
}

/** The longest start of a path that leads on to another module. */
function wordsOnTheWay({ entries }: Table, own: Candidate, path: string): number {
  const words = splitAtSpaces(path);
  const leadsOn = (start: string) =>
    entries.some((entry) => entry !== own.entry && entry.paths.some((each) => opensWith(each, start)));
  while (words.length && !leadsOn(words.join(" "))) words.pop();
  return words.length;
}

function wordsBeyondName({ entry, typed, words }: Candidate, positionals: readonly Positional[]): number {
  const rest = positionals.slice(typed.length);
  return (entry.loaded?.openings ?? []).map((opening) => [...splitAtSpaces(opening).slice(words.length), undefined])
    .reduce((most, beyond) => Math.max(most, beyond.findIndex((word, index) => !word || word !== rest[index])), 0);
}

export function isLiteralWord({ kind, name }: Element): boolean {
  return kind === "command" && name[0] !== "-";
}

export function literalsIn({ takers }: Fit): number {
  return takers.filter(isLiteralWord).length;
}

/** As many of a candidate's words as the line that matched has for commands. */
export function wordsMatched({ words }: Candidate, fit: Fit): string[] {
  return words.slice(0, commandDepth(fit));
}
