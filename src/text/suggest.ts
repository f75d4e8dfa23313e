import { listAlternatives } from "./quote.ts";

export const MOST_SUGGESTIONS = 3;
const MOST_EDITS = 2;
/** A short word is near too many others, so it is allowed fewer edits. */
const LETTERS_PER_EDIT = 3;

/** The few candidates that `word` is most likely a slip for. */
export function suggest(word: string, candidates: Iterable<string>): string[] {
  const bare = (text: string) => text.replace(/^--?/, "").toLowerCase();
  const typed = bare(word);
  let nearest: string[] = [];
  let least = Math.min(MOST_EDITS, Math.floor(typed.length / LETTERS_PER_EDIT));
  for (const candidate of new Set(candidates)) {
    const known = bare(candidate);
    const started = typed.length > 1 && known.startsWith(typed) ? Math.min(1, least) : Infinity;
    const isNearInLength = Math.abs(known.length - typed.length) <= MOST_EDITS;
    const distance = Math.min(started, isNearInLength ? edits(typed, known) : Infinity);
    if (distance < least) [least, nearest] = [distance, []];
    if (distance === least) nearest.push(candidate);
  }
  return nearest.slice(0, MOST_SUGGESTIONS);
}

/** Insertions, deletions, replacements and swaps of neighbours, counted until there are too many. */
function edits(a: string, b: string, spent = 0): number {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  if (spent > MOST_EDITS || same === a.length && same === b.length) return spent;
  const after = (skipA: number, skipB: number) => edits(a.slice(same + skipA), b.slice(same + skipB), spent + 1);
  const swapped = a[same] === b[same + 1] && a[same + 1] === b[same];
  return Math.min(after(1, 0), after(0, 1), swapped ? after(2, 2) : after(1, 1));
}

/** The tail of a message: `; did you mean --speed?` */
export function didYouMean(suggestions: readonly string[]): string {
  return suggestions.length ? `; did you mean ${listAlternatives(suggestions)}?` : "";
}
