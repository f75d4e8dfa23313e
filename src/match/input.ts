import type { Element } from "../usage/grammar.ts";
import { type Lookup, standsIn } from "./sources/fallback_value.ts";
import { budgetFor, countWords, type Sorted } from "./words.ts";

/** What the search and the diagnosis work on. */
export interface Input extends Sorted {
  /** Whether a variable or a plugin gives an element's value, so that the command line may leave the element out. */
  hasFallback(element: Element, depth?: number): boolean;
  /** Counts work against the budget. */
  spend(steps: number): void;
}

/** What remembering one state of a search costs, in steps. */
export const STATE_COST = 20;

const EXHAUSTED = {};

/** Runs `work`, and gives `null` if it uses up the budget. */
export function withinBudget<Result>(argv: Sorted, lookup: Lookup, work: (input: Input) => Result): Result | null {
  const { options, positionals } = argv;
  const hasFallback = (element: Element, depth?: number) => standsIn(element, lookup(element, depth));
  let left = budgetFor(countWords(argv));
  const spend = (steps: number) => {
    if ((left -= steps) < 0) throw EXHAUSTED;
  };
  try {
    return work({ options, positionals, hasFallback, spend });
  } catch (error) {
    if (error === EXHAUSTED) return null;
    throw error;
  }
}

/** The input for a line that starts with `depth` command words. Values from deeper sections of a file do not count. */
export function atDepth(input: Input, depth: number): Input {
  return { ...input, hasFallback: (element) => input.hasFallback(element, depth) };
}
