// What follows when the greedy pass does not take a command line as it stands.
import type { Grammar } from "../usage/grammar.ts";
import type { Argv } from "./argv.ts";
import { type Fit, matchGreedily } from "./greedy.ts";
import { type Input, withinBudget } from "./input.ts";
import { search } from "./search.ts";
import { type Lookup, NOTHING_SUPPLIED } from "./sources.ts";

/**
 * A line that the typed words fill by themselves wins, then one that needs only values of the best rank, and so on.
 * Gives `null` if the search used up its budget.
 */
export function searchForFit(grammar: Grammar, argv: Argv, lookup: Lookup): Fit | undefined | null {
  const unaided = searchWith(grammar, argv, NOTHING_SUPPLIED);
  if (unaided !== undefined) return unaided;
  const ranks = grammar.elements.flatMap((element) => argv.options.has(element) ? [] : lookup(element)?.rank ?? []);
  for (const rank of new Set(ranks.sort((a, b) => a - b))) {
    const fit = searchWith(grammar, argv, (element) => {
      const supplied = lookup(element);
      return supplied && supplied.rank <= rank ? supplied : undefined;
    });
    if (fit !== undefined) return fit && { ...fit, isAided: true };
  }
  return undefined;
}

function searchWith(grammar: Grammar, argv: Argv, lookup: Lookup): Fit | undefined | null {
  const searchLines = (input: Input): Fit | undefined => {
    for (const line of grammar.lines) {
      const takers = search(line.pattern, input);
      if (takers) return { line, positionals: input.positionals, takers };
    }
    return undefined;
  };
  const fit = withinBudget(argv, lookup, searchLines);
  if (fit || !argv.positionals.includes(null)) return fit;

  // A pattern that spells `--` takes it; otherwise it is dropped.
  const without = { options: argv.options, positionals: argv.positionals.filter((word) => word !== null) };
  const second = matchGreedily(grammar, without) ?? withinBudget(without, lookup, searchLines);
  return second === undefined ? fit : second;
}
