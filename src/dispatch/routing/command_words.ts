// If `restore` is a command, `tool restore` must not run `tool <file>`. So a usage line may take a command line only if it
// matches at least as many command words as any other module's name does.
import type { Positional } from "../../match/argv.ts";
import type { Fit } from "../../match/greedy.ts";
import { splitAtSpaces } from "../../text/words.ts";
import type { Element } from "../../usage/grammar.ts";
import { opensWith } from "./paths.ts";
import { type Candidate, followWords, isLazy } from "./route.ts";
import type { Table } from "./table.ts";

/** How many of the positional words name another module's command, or the start of its name. */
export function commandWordsToBeat(table: Table, own: Candidate, positionals: readonly Positional[]): number {
  // After an alias of the default command, every word belongs to that command.
  if (own.typed.length && !own.words.length) return 0;
  const { candidates, groups, path, typed } = followWords(table, positionals);
  const group = groups[groups.length - 1]?.entry;
  if (group && !own.groups.some(({ entry }) => entry === group)) return Infinity;
  let most = group ? splitAtSpaces(group.names[0]!).length + 1 : 0;
  for (const other of candidates) {
    if (other.entry === own.entry) continue;
    // A lazy entry with a longer name has been tried already, and its usage lines may have more words than its name.
    const wasLoaded = isLazy(other.entry) && other.typed.length > own.words.length;
    most = Math.max(most, other.typed.length + (wasLoaded ? wordsBeyondName(other, positionals) : 0));
  }
  const isSurelyMatched = own.entry.loaded!.openings.every((opening) => splitAtSpaces(opening).length >= typed.length);
  return isSurelyMatched ? most : Math.max(most, wordsOnTheWay(table, own, path));
}

/** How many of the first words of `path` also start the name of another module. */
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

export function isCommandWord({ kind, name }: Element): boolean {
  return kind === "command" && name[0] !== "-";
}

export function countCommandWords({ matchedElements }: Fit): number {
  return matchedElements.filter(isCommandWord).length;
}
