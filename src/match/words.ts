// What the greedy pass and the search both ask of the words of a command line.
import type { Element } from "../usage/grammar.ts";
import type { Argv, Positional } from "./argv.ts";

/** A bag of options and a sequence of positional words. */
export type Sorted = Pick<Argv, "options" | "positionals">;

const BASE_BUDGET = 4e6;

const BUDGET_PER_WORD = 200;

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

/** Whether a command or an argument can take a word. Only the command `--` takes the `--` that ended the options. */
export function canTake(element: Element, word: Positional | undefined): boolean {
  return element.kind === "argument" ? typeof word === "string" : element.name === (word === null ? "--" : word);
}

export function timesGiven({ options }: Sorted, option: Element): number {
  const count = options.get(option)?.values.length ?? 0;
  return option.wordCount ? Math.ceil(count / option.wordCount) : count;
}
