import type { Element } from "../usage/grammar.ts";
import { type Input, STATE_COST } from "./input.ts";
import type { Plan, Step } from "./plan.ts";
import { StateStack } from "./state_stack.ts";
import { rememberVisits } from "./visited.ts";
import { canTake } from "./words.ts";

/** How far the positional words get along a plan, if missing elements are skipped. */
export interface Walk {
  /** The index of the first word that nothing takes, or the number of words if all are taken. */
  reached: number;
  /** The commands and arguments that could come at `reached`. */
  expected: Element[];
  /** If all words are taken: the first thing that the shortest complete line would add, with its rivals. */
  missing?: Element[];
}

/** The missing elements that were skipped on the way to a state. */
interface Skipped {
  /** The first missing element, with its rivals. */
  missing?: Element[];
  /** A word is missing, so what follows cannot come next. */
  beyond?: boolean;
}

/** Options are not counted here, so the work is bounded by the steps times the words. */
export function walk(plan: Plan, input: Input): Walk {
  const { positionals } = input;
  const result: Walk = { reached: 0, expected: [] };
  const visit = rememberVisits(plan.size * 2);
  let complete = false;

  // Each round skips one more missing element than the round before.
  const stack = new StateStack<Skipped>();
  for (let starts: [Step, number, Skipped][] = [[plan.start, 0, {}]]; starts.length;) {
    for (const start of starts.reverse()) stack.push(...start);
    starts = [];
    for (let state; (state = stack.pop());) {
      const { step, position, rest: skipped } = state;
      const { missing, beyond } = skipped;
      const { element, next } = step;
      if (!visit(step.id * 2 + (beyond ? 1 : 0), position)) continue;
      input.spend(STATE_COST / 2);

      const word = positionals[position];
      const afterWord = beyond ? { missing } : skipped;
      if (position > result.reached) [result.reached, result.expected] = [position, []];
      if (word === null) stack.push(step, position + 1, afterWord);
      if (!next.length && word === undefined && !complete) [complete, result.missing] = [true, missing];

      const isOption = element?.kind === "option";
      if (!element || step.optional || input.options.has(element)) {
        for (let index = next.length; index--;) stack.push(next[index]!, position, skipped);
      } else if (isOption || word === undefined) {
        starts.push([next[0]!, position, {
          missing: missing ?? step.rivals ?? [element],
          beyond: beyond || !isOption,
        }]);
      }

      if (element && !isOption) {
        if (position === result.reached && !beyond) result.expected.push(element);
        if (canTake(element, word)) stack.push(next[0]!, position + 1, afterWord);
      }
    }
  }
  return result;
}
