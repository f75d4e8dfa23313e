import type { Element, Pattern } from "../usage/grammar.ts";
import { type Input, STATE_COST } from "./input.ts";
import { planLine } from "./plan.ts";
import { StateStack } from "./state_stack.ts";
import { rememberVisits } from "./visited.ts";
import { canTake, timesGiven } from "./words.ts";

/** The options that are left are the digits of one big integer. This many digits cost about one step of the budget. */
const DIGITS_PER_STEP = 32;

/**
 * Tries every way in which a line could take the words, those in which earlier elements take most first.
 * Gives the element that took each positional word.
 */
export function search(line: Pattern, input: Input): Element[] | undefined {
  const plan = planLine(line, input);
  if (plan.foreign || plan.surplus || plan.conflict) return undefined;
  const { positionals } = input;

  // The lowest digit is left free for the step and the position, which makes a state's key one addition.
  const digits = new Map<Element, [unit: bigint, base: bigint]>();
  let nextUnit = BigInt(plan.size * (positionals.length + 1)) * 2n + 1n;
  let fullBag = 0n;
  for (const option of input.options.keys()) {
    const times = timesGiven(input, option);
    // Engines hash the low bits of a big integer; with odd bases, every digit shows in them.
    const base = BigInt(times + 1) | 1n;
    digits.set(option, [nextUnit, base]);
    fullBag += nextUnit * BigInt(times);
    nextUnit *= base;
    input.spend(digits.size / DIGITS_PER_STEP);
  }

  const visit = rememberVisits(plan.size);
  // All states share this list. The search is depth first, so the entries before a waiting state's position never change.
  const matchedElements: Element[] = [];
  // A state's `bag` holds how many of each option are left, as the digits of one number.
  const stack = new StateStack<bigint>();
  stack.push(plan.start, 0, fullBag);
  for (let state; (state = stack.pop());) {
    const { step, position, rest: bag } = state;
    const { element, next, optional } = step;
    input.spend(1 + digits.size / DIGITS_PER_STEP);
    if (optional || next.length > 1) {
      if (!visit(step.id, position, bag)) continue;
      input.spend(STATE_COST);
    }

    if (!next.length && position === positionals.length && !bag) return matchedElements;
    if (!element) {
      for (let index = next.length; index--;) stack.push(next[index]!, position, bag);
      continue;
    }
    const digit = digits.get(element);
    const left = digit ? bag / digit[0] % digit[1] : 0n;
    if (optional && (!left || plan.required.has(element))) stack.push(next[0]!, position, bag);
    if (left) stack.push(next[0]!, position, bag - digit![0] * (step.takesAll ? left : 1n));
    else if (element.kind !== "option" && canTake(element, positionals[position])) {
      matchedElements[position] = element;
      stack.push(next[0]!, position + 1, bag);
    }
  }
  return undefined;
}
