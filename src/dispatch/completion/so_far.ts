// The values of a command line that is not finished.
import type { Argv } from "../../match/argv.ts";
import { bind } from "../../match/bind.ts";
import { convertedValue } from "../../match/convert.ts";
import { commandDepth, type Fit } from "../../match/greedy.ts";
import { type Input, STATE_COST, withinBudget } from "../../match/input.ts";
import { type Plan, planLine, type Step } from "../../match/plan.ts";
import { type Lookup, NO_FALLBACKS } from "../../match/sources/fallback_value.ts";
import { type Origins, originsBeforeMatch } from "../../match/sources/origins.ts";
import { pickFallbacks } from "../../match/sources/pick_values.ts";
import type { Environment } from "../../match/sources/variables.ts";
import { findBadValue } from "../../match/values.ts";
import { rememberVisits } from "../../match/visited.ts";
import { canTake } from "../../match/words.ts";
import { createView } from "../../parser/view.ts";
import type { Element, UsageLine } from "../../usage/grammar.ts";
import type { ParsedUsage } from "../routing/parsed_usage.ts";
import type { Part } from "../routing/parts.ts";

/**
 * Where one text's values come from, if the words are read so that `next` can be typed now. The fallbacks are picked
 * as for a finished line.
 */
export function originsSoFar({ usage, argv }: Part, lookup: Lookup, next?: Element): Origins & { fit?: Fit } {
  const { grammar } = usage;
  const fit = fitSoFar(grammar.lines, argv, next);
  if (!fit) return originsBeforeMatch(grammar.elements, argv.options, lookup);
  const typed = bind(argv, fit);
  // The element that is being typed rules out its alternatives already.
  const chosen = next && !typed.has(next) ? new Map(typed).set(next, { spelling: next.name, values: [true] }) : typed;
  const { fallbacks } = pickFallbacks({ grammar, argv, lookup, fit, typed: chosen, isUnfinished: true });
  const ofNext = next && !typed.has(next) && lookup(next, commandDepth(fit));
  return { typed, fallbacks: ofNext ? fallbacks.set(next, ofNext) : fallbacks, fit };
}

/** One text's values by flat name. A value that its element does not allow is absent. */
export function valuesSoFar(usage: ParsedUsage, origins: Origins, env: Environment): Record<string, unknown> {
  const valueIfGood = (element: Element) =>
    findBadValue([element], origins) ? undefined : convertedValue(element, origins, env);
  return createView(usage.keys)(usage.grammar.elements.map(valueIfGood));
}

function fitSoFar(lines: readonly UsageLine[], argv: Argv, next?: Element): Fit | undefined | null {
  const options = new Map(argv.options);
  if (next?.kind === "option" && !options.has(next)) options.set(next, { spelling: next.name, values: [true] });
  return withinBudget({ ...argv, options }, NO_FALLBACKS, (input) => {
    for (const line of lines) {
      const plan = planLine(line.pattern, input);
      if (plan.foreign || plan.surplus || plan.conflict) continue;
      const way = follow(plan, input, next?.kind === "argument" ? next : undefined);
      if (!way) continue;
      const positionals = input.positionals.filter((_, position) => way[position]);
      return { line, positionals, matchedElements: way.filter((element) => !!element) };
    }
    return undefined;
  });
}

/**
 * The preferred way that takes all the positional words, and then comes to `goal`. Options may still be typed.
 * Gives the element that took each word, as `search` does, and nothing for a `--` that was dropped.
 */
function follow(plan: Plan, input: Input, goal?: Element): (Element | undefined)[] | undefined {
  const visit = rememberVisits(plan.size);
  const matchedElements: (Element | undefined)[] = [];
  // A state that has just passed a word says what took it.
  const open: [step: Step, position: number, passed?: { by?: Element }][] = [[plan.start, 0]];
  for (let state; (state = open.pop());) {
    const [step, position, passed] = state;
    const { element, next, optional } = step;
    if (!visit(step.id, position)) continue;
    input.spend(STATE_COST);
    if (passed) matchedElements[position - 1] = passed.by;

    const word = input.positionals[position];
    if (word === undefined && (!goal || element === goal)) return matchedElements;
    if (word === null) open.push([step, position + 1, {}]);
    if (!element || optional || element.kind === "option") {
      for (const each of next.toReversed()) open.push([each, position]);
    }
    if (element && element.kind !== "option" && canTake(element, word)) {
      open.push([next[0]!, position + 1, { by: element }]);
    }
  }
  return undefined;
}
