import type { Element } from "../usage/grammar.ts";
import type { Argv, Positional } from "./argv.ts";
import { type Lookup, standsIn } from "./sources/fallback_value.ts";

/** A bag of options and a sequence of positional words. */
export type Sorted = Pick<Argv, "options" | "positionals">;

/** What the search and the diagnosis work on. */
export interface Input extends Sorted {
  /** Whether a variable or a plugin gives an element's value, so that the command line may leave the element out. */
  hasFallback(element: Element, depth?: number): boolean;
  /** Counts work against the budget. */
  spend(steps: number): void;
}

/** What remembering one state of a search costs, in steps. */
export const STATE_COST = 20;

const BASE_BUDGET = 4e6;
const BUDGET_PER_WORD = 200;

const EXHAUSTED = {};

/** An option counts as one word with its values. */
export function countWords(words: Sorted): number {
  let count = words.positionals.length;
  for (const option of words.options.keys()) count += timesGiven(words, option);
  return count;
}

/** The steps that matching may take. Matching unordered options is NP-hard in general, so some limit must exist. */
export function budgetFor(wordCount: number): number {
  return BASE_BUDGET + BUDGET_PER_WORD * wordCount;
}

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

/** Whether a command or an argument can take a word. Only the command `--` takes the `--` that ended the options. */
export function canTake(element: Element, word: Positional | undefined): boolean {
  return element.kind === "argument" ? typeof word === "string" : element.name === (word === null ? "--" : word);
}

export function timesGiven({ options }: Sorted, option: Element): number {
  const count = options.get(option)?.values.length ?? 0;
  return option.wordCount ? Math.ceil(count / option.wordCount) : count;
}
