// Which of the values that were not typed a match may use. None may switch on an alternative that was not chosen.
import type { Element, Grammar, Pattern } from "../usage/grammar.ts";
import { occurrences, sureElements } from "../usage/occurrences.ts";
import type { Argv, Given } from "./argv.ts";
import { searchForFit } from "./fallback.ts";
import type { Fit } from "./greedy.ts";
import { withinBudget } from "./input.ts";
import { planLine } from "./plan.ts";
import { isOff, type Lookup, type Supplied } from "./sources.ts";
import { findBadValue } from "./values.ts";
import { walk } from "./walk.ts";

export type Offered = [element: Element, value: Supplied];

/** Two values of one rank that exclude each other. */
export interface Clash {
  rivals: [Offered, Offered];
}

/** A fit, with what led to it. */
export interface Situation {
  grammar: Grammar;
  argv: Argv;
  lookup: Lookup;
  fit: Fit;
  typed: ReadonlyMap<Element, Given>;
}

export function pickSupplied(offered: Offered[], situation: Situation): Map<Element, Supplied> | Clash {
  const inLine = occurrences(situation.fit.line.pattern);
  const picked = new Map<Element, Supplied>();
  const chosen: Offered[] = [];
  for (const offer of offered.sort(([, a], [, b]) => a.rank - b.rank)) {
    const [element, value] = offer;
    if (!inLine.has(element)) {
      if (appliesElsewhere(offer, situation)) picked.set(element, value);
    } else if (choosesNothing(offer)) picked.set(element, value);
    else if (fitsBeside([offer, ...chosen], situation)) {
      picked.set(element, value);
      chosen.push(offer);
    } else if (fitsBeside([offer], situation)) {
      const rival = chosen.find((other) => !fitsBeside([offer, other], situation)) ?? chosen.at(-1)!;
      if (rival[1].rank === value.rank) return { rivals: [rival, offer] };
    }
  }
  const unused = offered.filter((offer) => !inLine.has(offer[0]) && !choosesNothing(offer));
  return situation.fit.isAided && clashAcrossLines(chosen, unused, situation) || picked;
}

function choosesNothing([{ placeholder }, value]: Offered): boolean {
  return !value.problem && (placeholder ? !value.words.length : isOff(value));
}

/** Like a default, an element's own variable holds on a line that lacks it, if it is good and selects no other line. */
function appliesElsewhere([element, value]: Offered, { grammar, typed }: Situation): boolean {
  const commands = [...typed.keys()].filter(({ kind }) => kind === "command");
  const isOtherForm = (pattern: Pattern) => {
    const inLine = occurrences(pattern);
    return inLine.has(element) && commands.every((command) => inLine.has(command)) &&
      [...sureElements(pattern)].every((each) => each.kind !== "command" || typed.has(each));
  };
  return value.kind === "env" && value.from === element.env &&
    !grammar.lines.some(({ pattern }) => requires(pattern, element) || isOtherForm(pattern)) &&
    !findBadValue([element], { typed: new Map(), supplied: new Map([[element, value]]) });
}

/** Whether some way through a pattern has the element outside all square brackets. */
export function requires(pattern: Pattern, element: Element): boolean {
  if ("element" in pattern) return pattern.element === element;
  const { type, children } = pattern;
  return type !== "Optional" && type !== "OptionsShortcut" && children.some((child) => requires(child, element));
}

/** Whether one whole way through the line has these elements and all the typed ones. */
function fitsBeside(offers: Offered[], { fit, typed, lookup }: Situation): boolean {
  // A plan knows nothing of order, so the positional elements go in with the options.
  const options = new Map(typed);
  for (const [element] of offers) options.set(element, { spelling: element.name, values: [true] });
  return withinBudget({ options, positionals: [] }, lookup, (input) => {
    const plan = planLine(fit.line.pattern, input);
    return !plan.conflict && !walk(plan, input).missing;
  }) ?? false;
}

/** The matched line needs one value, and another line would match with another in its place. */
function clashAcrossLines(chosen: Offered[], unused: Offered[], situation: Situation): Clash | undefined {
  const { grammar, argv, lookup, fit } = situation;
  for (const needed of chosen.filter(([element]) => requires(fit.line.pattern, element))) {
    for (const other of unused.filter(([, { rank }]) => rank === needed[1].rank)) {
      const lines = grammar.lines.filter(({ pattern }) =>
        requires(pattern, other[0]) && !occurrences(pattern).has(needed[0])
      );
      if (searchForFit({ ...grammar, lines }, argv, lookup)) return { rivals: [needed, other] };
    }
  }
  return undefined;
}
