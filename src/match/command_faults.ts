import { listAlternatives, quote } from "../text/quote.ts";
import { didYouMean, suggest } from "../text/suggest.ts";
import { type Fault, fault } from "./fault.ts";

/** More names than this make a message harder to read than the usage lines below it. */
const MOST_LISTED = 6;

export function unknownCommand(
  word: string,
  expected: readonly string[],
  suggestions: string[] = suggest(word, expected),
): Fault {
  const listing = expected.length && expected.length <= MOST_LISTED ? `; expected ${listAlternatives(expected)}` : "";
  return fault(
    "unknown-command",
    `unknown command ${quote(word)}${didYouMean(suggestions) || listing}`,
    word,
    suggestions,
  );
}

export function missingCommand(expected: readonly string[]): Fault {
  const listing = expected.length && expected.length <= MOST_LISTED ? `: ${listAlternatives(expected)}` : "";
  return fault("missing-command", `missing command${listing}`, undefined, [...expected]);
}
