import type { Element, Grammar, UsageLine } from "../usage/grammar.ts";
import { readBoolean } from "../usage/words.ts";
import { diagnose } from "./diagnose.ts";
import { type Fault, fault } from "./fault.ts";
import { matchGreedily } from "./greedy.ts";
import { type Input, withinBudget } from "./input.ts";
import { planLine } from "./plan.ts";
import { search } from "./search.ts";
import { type Bindings, type ElementValue, type Lookup, resolveValues, variableOf } from "./values.ts";
import type { Positional, Words } from "./words.ts";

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

/** Matches a command line. A refusal comes as a function, as a router needs it only if no other command matches. */
export function matchWords(
  grammar: Grammar,
  words: Words,
  lookup: Lookup,
): Match | (() => Refusal) & { isAboutValue?: true } {
  const { options, mistake } = words;
  const isSupplied = (element: Element) => {
    const variable = variableOf(element, lookup);
    return !!variable && (!!element.placeholder || !!element.negatable || readBoolean(variable) !== false);
  };

  let exhausted = false;
  for (const positionals of mistake ? [] : readingsOf(words.positionals)) {
    for (const matcher of [matchGreedily, search]) {
      // The greedy pass remembers nothing, so it may look at every element for every word.
      const extra = matcher === search ? 0 : 4 * grammar.elements.length;
      const found = withinBudget(
        { options, positionals, isSupplied },
        (input) => firstLine(grammar, input, matcher),
        extra,
      );
      exhausted ||= found === null;
      if (!found) continue;
      const [line, takers] = found;
      const bindings = bind(words, positionals, takers);
      const values = resolveValues(grammar.elements, bindings, lookup, (option) => conflicts(option, line, words));
      if (Array.isArray(values)) return { line, bindings, values };
      return Object.assign(() => ({ fault: values, lines: [line], closeness: 0 }), { isAboutValue: true } as const);
    }
  }

  return () => {
    const diagnosis = withinBudget({ ...words, isSupplied }, (input) => diagnose(grammar, input));
    const vague = exhausted
      ? fault("too-complex", "the command line can be read in too many ways to try them all")
      : fault("no-match", "the arguments do not fit together as any usage line has them");
    return { lines: grammar.lines, closeness: 0, ...diagnosis, fault: mistake?.() ?? diagnosis?.fault ?? vague };
  };
}

/** Whether a line cannot take an option beside those that were typed. */
function conflicts(option: Element, { pattern }: UsageLine, words: Words): boolean {
  const options = new Map(words.options).set(option, { spelling: option.name, values: [true] });
  return !!withinBudget({ ...words, options, isSupplied: () => false }, (input) => planLine(pattern, input).conflict);
}

/** A pattern that spells `--` takes it; otherwise it is dropped. */
function readingsOf(positionals: Positional[]): Positional[][] {
  return positionals.includes(null) ? [positionals, positionals.filter((word) => word !== null)] : [positionals];
}

function firstLine(grammar: Grammar, input: Input, matcher: typeof search): [UsageLine, Element[]] | undefined {
  for (const line of grammar.lines) {
    const takers = matcher(line.pattern, input);
    if (takers) return [line, takers];
  }
  return undefined;
}

function bind({ options }: Words, positionals: Positional[], takers: Element[]): Bindings {
  const bindings = new Map(options);
  takers.forEach((element, index) => {
    const value = element.placeholder ? positionals[index]! : true;
    const given = bindings.get(element);
    if (given) given.values.push(value);
    else bindings.set(element, { spelling: element.name, values: [value] });
  });
  return bindings;
}
