// What follows when the greedy pass does not take a command line as it stands.
import type { Element, Grammar, UsageLine } from "../usage/grammar.ts";
import type { Argv } from "./argv.ts";
import { type Fit, matchGreedily } from "./greedy.ts";
import { type Input, withinBudget } from "./input.ts";
import { planLine } from "./plan.ts";
import { search } from "./search.ts";
import { type Lookup, NOTHING_SUPPLIED } from "./sources.ts";

/** Gives `null` if the search used up its budget. */
export function searchForFit(grammar: Grammar, argv: Argv, lookup: Lookup): Fit | undefined | null {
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

/** Whether a line cannot take an option beside those that were typed. */
export function conflicts(option: Element, { pattern }: UsageLine, argv: Argv): boolean {
  const options = new Map(argv.options).set(option, { spelling: option.name, values: [true] });
  return !!withinBudget({ ...argv, options }, NOTHING_SUPPLIED, (input) => planLine(pattern, input).conflict);
}
