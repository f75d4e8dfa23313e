import type { Element, Grammar, Pattern, UsageLine } from "../usage/grammar.ts";
import { budgetFor, canTake, countWords, type Sorted, timesGiven } from "./words.ts";

/** A usage line that takes a command line, and the elements that took its words. Options may be left out. */
export interface Fit {
  line: UsageLine;
  positionals: Sorted["positionals"];
  matchedElements: Element[];
  /** The line requires something that was not typed, but comes from a variable or a plugin. */
  needsFallback?: boolean;
}

/** How many command words a fit has before its first argument. With no argument, there is no limit. */
export function commandDepth({ matchedElements }: Fit): number {
  let depth = 0;
  for (const { kind, name } of matchedElements) {
    if (kind === "argument" || name === "-") return depth;
    if (kind === "command" && name !== "--") depth++;
  }
  return Infinity;
}

/** Reaching an element takes a few steps, as it stands inside a few groups. */
const STEPS_PER_VISIT = 4;

/**
 * Matches as docopt does: each part takes all that it can and never gives it back. This settles nearly every
 * command line, and its answer is the compatible one.
 */
export function matchGreedily({ lines, elements }: Grammar, words: Sorted): Fit | undefined {
  const { positionals } = words;
  const wordCount = countWords(words);
  // This pass keeps no record of what it has tried, so it may look at every element for every word.
  let budget = budgetFor(wordCount) + STEPS_PER_VISIT * elements.length * wordCount;
  const matchedElements: Element[] = [];
  const timesTaken = new Map<Element, number>();
  let position = 0;

  function advance(element: Element, by: number): void {
    if (element.kind === "option") timesTaken.set(element, (timesTaken.get(element) ?? 0) + by);
    else position += by;
  }

  function take(element: Element): void {
    matchedElements.push(element);
    advance(element, 1);
  }

  function giveBack(mark: number): void {
    while (matchedElements.length > mark) advance(matchedElements.pop()!, -1);
  }

  function match(pattern: Pattern): boolean {
    if (--budget < 0) return false;
    if ("element" in pattern) {
      const { element } = pattern;
      const fits = element.kind === "option"
        ? timesGiven(words, element) > (timesTaken.get(element) ?? 0)
        : canTake(element, positionals[position]);
      if (fits) take(element);
      return fits;
    }
    const { type } = pattern;
    let mark = matchedElements.length;
    let longest: Element[] | undefined;
    for (const child of pattern.children) {
      const fits = match(child);
      if (type === "Either") {
        if (fits && (!longest || matchedElements.length - mark > longest.length)) longest = matchedElements.slice(mark);
        giveBack(mark);
      } else if (!fits && (type === "Required" || type === "OneOrMore")) {
        giveBack(mark);
        return false;
      }
      while (type === "OneOrMore" && matchedElements.length > mark) {
        mark = matchedElements.length;
        match(child);
      }
    }
    for (const element of longest ?? []) take(element);
    return type !== "Either" || !!longest;
  }

  for (const line of lines) {
    if (match(line.pattern) && matchedElements.length === wordCount && budget >= 0) {
      return { line, positionals, matchedElements };
    }
    giveBack(0);
  }
  return undefined;
}
