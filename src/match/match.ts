import type { Element, Grammar, UsageLine } from "../usage/grammar.ts";
import type { Argv, Given } from "./argv.ts";
import { conflicts, searchForFit } from "./fallback.ts";
import { type Fit, matchGreedily } from "./greedy.ts";
import type { Lookup, Supplied } from "./sources.ts";
import { type BadValue, type ElementValue, findBadValue, type Origins, valueOf } from "./values.ts";

/** A command line that a usage line took. */
export interface Match extends Origins {
  kind: "match";
  line: UsageLine;
  /** The value of each of the grammar's elements. */
  values: ElementValue[];
}

/** A command line that a grammar did not take. Finding out why takes time, and is left to `explain`. */
export interface Mismatch {
  kind: "mismatch";
  grammar: Grammar;
  argv: Argv;
  lookup: Lookup;
  /** The search used up its budget. */
  gaveUp?: boolean;
  /** The words fit this line, but a value is not allowed. */
  badValue?: BadValue & { line: UsageLine };
}

export function matchArgv(grammar: Grammar, argv: Argv, lookup: Lookup): Match | Mismatch {
  const mismatch: Mismatch = { kind: "mismatch", grammar, argv, lookup };
  if (argv.badWord) return mismatch;
  const fit = matchGreedily(grammar, argv) ?? searchForFit(grammar, argv, lookup);
  if (!fit) return { ...mismatch, gaveUp: fit === null };

  const { line } = fit;
  const typed = bind(argv, fit);
  const supplied = new Map<Element, Supplied>();
  for (const element of grammar.elements) {
    const value = !typed.has(element) && lookup(element);
    // In `[--json | --yaml]`, a typed `--yaml` wins over the variable of `--json`.
    if (value && !(element.kind === "option" && conflicts(element, line, argv))) supplied.set(element, value);
  }
  const origins = { typed, supplied };
  const badValue = findBadValue(grammar.elements, origins);
  if (badValue) return { ...mismatch, badValue: { ...badValue, line } };
  return { kind: "match", line, typed, supplied, values: grammar.elements.map((each) => valueOf(each, origins)) };
}

function bind({ options }: Argv, { takers, positionals }: Fit): Map<Element, Given> {
  const typed = new Map(options);
  let position = 0;
  for (const element of takers) {
    if (element.kind === "option") continue;
    const word = positionals[position++]!;
    const value = element.placeholder ? word : true;
    const given = typed.get(element);
    if (given) given.values.push(value);
    else typed.set(element, { spelling: element.name, values: [value] });
  }
  return typed;
}
