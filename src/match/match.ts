import type { Element, Grammar, UsageLine } from "../usage/grammar.ts";
import type { Argv } from "./argv.ts";
import { bind } from "./bind.ts";
import { type Fit, matchGreedily } from "./greedy.ts";
import { searchForFit } from "./sources/choose_line.ts";
import type { Lookup } from "./sources/fallback_value.ts";
import type { Origins } from "./sources/origins.ts";
import { type Clash, type IncompleteValue, pickFallbacks } from "./sources/pick_values.ts";
import { type BadValue, findBadValue } from "./values.ts";

/** A command line that a usage line took. */
export interface Match extends Origins {
  kind: "match";
  fit: Fit;
  /** Fallbacks that were left out, which the user is warned of. */
  incomplete?: IncompleteValue[];
}

/** A command line that a grammar did not take. Finding out why takes time, and is left to `explain`. */
export interface Mismatch {
  kind: "mismatch";
  /** With only the lines that were tried. */
  grammar: Grammar;
  argv: Argv;
  lookup: Lookup;
  /** The search used up its budget. */
  gaveUp?: boolean;
  /** The words fit a line, but the values have a `problem`. */
  fit?: Fit;
  problem?: BadValue | Clash;
}

/** Matches sorted words against a grammar, or against only some of its `lines`, and finds the source of every value. */
export function matchArgv(
  grammar: Grammar,
  argv: Argv,
  lookup: Lookup,
  lines: UsageLine[] = grammar.lines,
): Match | Mismatch {
  for (const [option, { values }] of argv.options) {
    if (values[0] === false && !option.negatable) return matchWithout(option, grammar, argv, lookup, lines);
  }
  const tried = lines === grammar.lines ? grammar : { ...grammar, lines };
  const mismatch: Mismatch = { kind: "mismatch", grammar: tried, argv, lookup };
  if (argv.badWord) return mismatch;
  const fit = matchGreedily(tried, argv) ?? searchForFit(tried, argv, lookup);
  if (!fit) return { ...mismatch, gaveUp: fit === null };

  const typed = bind(argv, fit);
  const { fallbacks, incomplete, clash } = pickFallbacks({ grammar, argv, lookup, fit, typed });
  const origins = { typed, fallbacks };
  const problem = clash ?? findBadValue(grammar.elements, origins);
  if (problem) return { ...mismatch, fit, problem };
  return { kind: "match", fit, typed, fallbacks, incomplete };
}

/** To the patterns, `--flag=false` is a flag that was not given. It only keeps a variable or a file from giving it. */
function matchWithout(
  flag: Element,
  grammar: Grammar,
  argv: Argv,
  lookup: Lookup,
  lines: UsageLine[],
): Match | Mismatch {
  const options = new Map(argv.options);
  options.delete(flag);
  const others: Lookup = (element, depth) => element === flag ? undefined : lookup(element, depth);
  const result = matchArgv(grammar, { ...argv, options }, others, lines);
  if (result.kind === "mismatch") return result;
  return { ...result, typed: new Map(result.typed).set(flag, argv.options.get(flag)!) };
}
