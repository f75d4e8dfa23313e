import type { Grammar, UsageLine } from "../usage/grammar.ts";
import { commandDepth, type Fit, matchGreedily } from "./greedy.ts";
import { atDepth, type Input, withinBudget } from "./input.ts";
import { search } from "./search.ts";
import { type Lookup, NO_FALLBACKS } from "./sources/fallback_value.ts";
import type { Sorted } from "./words.ts";

/** The first line that takes the words in any way. Gives `null` if the search used up its budget. */
export function searchLines(grammar: Grammar, argv: Sorted, lookup: Lookup): Fit | undefined | null {
  const searchEach = (input: Input): Fit | undefined => {
    for (const line of grammar.lines) {
      const fit = lookup === NO_FALLBACKS ? searchLine(line, input) : searchWithFallbacks(line, input);
      if (fit) return fit;
    }
    return undefined;
  };
  const fit = withinBudget(argv, lookup, searchEach);
  if (fit || !argv.positionals.includes(null)) return fit;

  // A pattern that spells `--` takes it; otherwise it is dropped.
  const without = { options: argv.options, positionals: argv.positionals.filter((word) => word !== null) };
  const second = matchGreedily(grammar, without) ?? withinBudget(without, lookup, searchEach);
  return second === undefined ? fit : second;
}

function searchLine(line: UsageLine, input: Input): Fit | undefined {
  const matchedElements = search(line.pattern, input);
  return matchedElements && { line, positionals: input.positionals, matchedElements };
}

/**
 * A value from the section `[restore]` of a file must not complete a line that reads `restore` as an argument. How a
 * line reads the word is known only once it fits, so it is then searched again with the values that hold for it.
 */
function searchWithFallbacks(line: UsageLine, input: Input, depth = Infinity): Fit | undefined {
  const fit = searchLine(line, atDepth(input, depth));
  return fit && commandDepth(fit) < depth ? searchWithFallbacks(line, input, commandDepth(fit)) : fit;
}
