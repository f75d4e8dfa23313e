import type { Grammar, UsageLine } from "../usage/grammar.ts";
import { conflicts, fitSomehow } from "./fallback.ts";
import type { Fault } from "./fault.ts";
import { type Fit, matchGreedily } from "./greedy.ts";
import { type Bindings, type ElementValue, type Lookup, resolveValues } from "./values.ts";
import type { Words } from "./words.ts";

/** A command line that a usage line took. */
export interface Match {
  line: UsageLine;
  bindings: Bindings;
  /** The value of each of the grammar's elements. */
  values: ElementValue[];
}

/** A command line that was refused. */
export interface Refusal {
  fault: Fault;
  /** The usage lines that the user most likely meant. */
  lines: UsageLine[];
  /** Higher is closer: it ranks the refusals of several grammars. */
  closeness: number;
}

/** A refusal comes as a function, as a router needs it only if no other command matches. */
export type Refuse = (() => Refusal) & { isAboutValue?: true };

export function matchWords(grammar: Grammar, words: Words, lookup: Lookup): Match | Refuse {
  const fit = !words.mistake && matchGreedily(grammar, words) || fitSomehow(grammar, words, lookup);
  if (typeof fit === "function") return fit;
  const { line } = fit;
  const bindings = bind(words, fit);
  const values = resolveValues(grammar.elements, bindings, lookup, (option) => conflicts(option, line, words));
  return "code" in values ? refuseValue(values, line) : { line, bindings, values };
}

function bind({ options }: Words, { takers, positionals }: Fit): Bindings {
  const bindings = new Map(options);
  let position = 0;
  for (const element of takers) {
    if (element.kind === "option") continue;
    const word = positionals[position++]!;
    const value = element.placeholder ? word : true;
    const given = bindings.get(element);
    if (given) given.values.push(value);
    else bindings.set(element, { spelling: element.name, values: [value] });
  }
  return bindings;
}

function refuseValue(fault: Fault, line: UsageLine): Refuse {
  return Object.assign(() => ({ fault, lines: [line], closeness: 0 }), { isAboutValue: true } as const);
}
