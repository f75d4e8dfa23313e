// What follows when the greedy pass does not take a command line as it stands.
import type { Element, Grammar, UsageLine } from "../usage/grammar.ts";
import { readBoolean } from "../usage/words.ts";
import { diagnose } from "./diagnose.ts";
import { fault } from "./fault.ts";
import { type Fit, matchGreedily } from "./greedy.ts";
import { type Input, withinBudget } from "./input.ts";
import type { Refuse } from "./match.ts";
import { planLine } from "./plan.ts";
import { search } from "./search.ts";
import { type Lookup, variableOf } from "./values.ts";
import type { Words } from "./words.ts";

export function fitSomehow(grammar: Grammar, words: Words, lookup: Lookup): Fit | Refuse {
  const { options, positionals, mistake } = words;
  const isSupplied = (element: Element) => {
    const variable = variableOf(element, lookup);
    return !!variable && (!!element.placeholder || !!element.negatable || readBoolean(variable) !== false);
  };
  const searchLines = (input: Input): Fit | undefined => {
    for (const line of grammar.lines) {
      const takers = search(line.pattern, input);
      if (takers) return { line, positionals: input.positionals, takers };
    }
    return undefined;
  };

  let fit = mistake ? undefined : withinBudget({ options, positionals, isSupplied }, searchLines);
  let exhausted = fit === null;
  // A pattern that spells `--` takes it; otherwise it is dropped.
  if (!fit && !mistake && positionals.includes(null)) {
    const input = { options, positionals: positionals.filter((word) => word !== null), isSupplied };
    fit = matchGreedily(grammar, input) ?? withinBudget(input, searchLines);
    exhausted ||= fit === null;
  }

  return fit ?? (() => {
    const diagnosis = withinBudget({ options, positionals, isSupplied }, (input) => diagnose(grammar, input));
    const vague = exhausted
      ? fault("too-complex", "the command line can be read in too many ways to try them all")
      : fault("no-match", "the arguments do not fit together as any usage line has them");
    return { lines: grammar.lines, closeness: 0, ...diagnosis, fault: mistake?.() ?? diagnosis?.fault ?? vague };
  });
}

/** Whether a line cannot take an option beside those that were typed. */
export function conflicts(option: Element, { pattern }: UsageLine, words: Words): boolean {
  const options = new Map(words.options).set(option, { spelling: option.name, values: [true] });
  return !!withinBudget({ ...words, options, isSupplied: () => false }, (input) => planLine(pattern, input).conflict);
}
