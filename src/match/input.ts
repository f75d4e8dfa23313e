import type { Element } from "../usage/grammar.ts";
import type { Positional, Words } from "./words.ts";

/** A bag of options and a sequence of positional words. */
export type Sorted = Pick<Words, "options" | "positionals">;

/** What the search and the diagnosis work on. */
export interface Input extends Sorted {
  /** Whether an element's variable is set, so that the command line may leave the element out. */
  isSupplied(element: Element): boolean;
  /** Counts work against the budget. */
  spend(steps: number): void;
}

/** What remembering one state of a search costs, in steps. */
export const STATE_COST = 20;

const EXHAUSTED = {};

export function countWords({ options, positionals }: Sorted): number {
  let count = positionals.length;
  for (const given of options.values()) count += given.values.length;
  return count;
}

/** The steps that matching may take. Matching unordered options is NP-hard in general, so some limit must exist. */
export function budgetFor(wordCount: number): number {
  return 4e6 + 200 * wordCount;
}

/** Runs `work`, and gives `null` if it uses up the budget. */
export function withinBudget<Result>(input: Omit<Input, "spend">, work: (input: Input) => Result): Result | null {
  const { options, positionals, isSupplied } = input;
  let left = budgetFor(countWords(input));
  const spend = (steps: number) => {
    if ((left -= steps) < 0) throw EXHAUSTED;
  };
  try {
    return work({ options, positionals, isSupplied, spend });
  } catch (error) {
    if (error === EXHAUSTED) return null;
    throw error;
  }
}

/** Whether a command or an argument can take a word. Only the command `--` takes the `--` that ended the options. */
export function canTake(element: Element, word: Positional | undefined): boolean {
  return element.kind === "argument" ? typeof word === "string" : element.name === (word === null ? "--" : word);
}

export function timesGiven({ options }: Sorted, option: Element): number {
  return options.get(option)?.values.length ?? 0;
}
