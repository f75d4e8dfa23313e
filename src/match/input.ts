import type { Element } from "../usage/grammar.ts";
import type { Positional, Words } from "./words.ts";

/** What each way of matching works on. */
export interface Input extends Pick<Words, "options" | "positionals"> {
  /** Whether an element's variable is set, so that the command line may leave the element out. */
  isSupplied(element: Element): boolean;
  /** Counts work against the budget. */
  spend(steps: number): void;
}

/** What remembering one state of a search costs, in steps. */
export const STATE_COST = 20;

const EXHAUSTED = Symbol();

/**
 * Runs `work`, and gives `null` if it uses up a budget that grows with the command line.
 * Matching unordered options is NP-hard in general, so some limit must exist.
 */
export function withinBudget<Result>(
  { options, positionals, isSupplied }: Omit<Input, "spend">,
  work: (input: Input) => Result,
  extraPerWord = 0,
): Result | null {
  let count = positionals.length;
  for (const given of options.values()) count += given.values.length;
  let left = 4e6 + (200 + extraPerWord) * count;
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

export function timesGiven({ options }: Input, option: Element): number {
  return options.get(option)?.values.length ?? 0;
}
