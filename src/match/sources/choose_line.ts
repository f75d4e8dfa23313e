// Which usage line takes a command line that the greedy pass did not take.
import type { Grammar } from "../../usage/grammar.ts";
import type { Argv } from "../argv.ts";
import type { Fit } from "../greedy.ts";
import { searchLines } from "../search_lines.ts";
import { type FallbackValue, type Lookup, NO_FALLBACKS } from "./fallback_value.ts";
import { compareRanks } from "./precedence.ts";

/**
 * A line that the typed words fill by themselves wins. Then comes a line that needs only fallbacks of the best rank,
 * and so on down the ranks. Gives `null` if the search used up its budget.
 */
export function searchForFit(grammar: Grammar, argv: Argv, lookup: Lookup): Fit | undefined | null {
  const unaided = searchLines(grammar, argv, NO_FALLBACKS);
  if (unaided !== undefined) return unaided;
  for (const weakest of oneOfEachRank(grammar, argv, lookup)) {
    const fit = searchLines(grammar, argv, (element, depth) => {
      const value = lookup(element, depth);
      return value && compareRanks(value, weakest) <= 0 ? value : undefined;
    });
    if (fit !== undefined) return fit && { ...fit, needsFallback: true };
  }
  return undefined;
}

/** The ranks that the fallbacks have on any line, the best first. */
function oneOfEachRank({ elements }: Grammar, { options }: Argv, lookup: Lookup): FallbackValue[] {
  const values: FallbackValue[] = [];
  for (const element of elements.filter((each) => !options.has(each))) {
    // A line with fewer command words gets the value from further out.
    for (let value = lookup(element); value; value = value.depth ? lookup(element, value.depth - 1) : undefined) {
      values.push(value);
    }
  }
  return values.sort(compareRanks).filter((value, index) => !index || compareRanks(values[index - 1]!, value));
}
