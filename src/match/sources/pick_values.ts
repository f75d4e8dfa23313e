// Which fallbacks a match may use. None may switch on an alternative that was not chosen.
import type { Element, Grammar, Pattern } from "../../usage/grammar.ts";
import { occurrences, requires, sureElements } from "../../usage/occurrences.ts";
import type { Argv, Given } from "../argv.ts";
import { commandDepth, type Fit } from "../greedy.ts";
import { atDepth, withinBudget } from "../input.ts";
import { planLine } from "../plan.ts";
import { findBadValue } from "../values.ts";
import { walk } from "../walk.ts";
import { searchForFit } from "./choose_line.ts";
import { type FallbackEntry, type FallbackValue, isEmpty, type Lookup } from "./fallback_value.ts";
import { compareRanks } from "./precedence.ts";
import { variablesOf } from "./variables.ts";

/** A usage line that takes the typed words, with what led to it. */
export interface FittedLine {
  grammar: Grammar;
  argv: Argv;
  lookup: Lookup;
  fit: Fit;
  typed: ReadonlyMap<Element, Given>;
  /** The user is still typing, so what the line lacks may yet come. */
  isUnfinished?: boolean;
}

export interface Picked {
  fallbacks: Map<Element, FallbackValue>;
  /** The fallbacks that were left out only because something that must go with them is missing. */
  incomplete?: IncompleteValue[];
  /** If it is set, the command line is refused. */
  clash?: Clash;
}

/** Such as a file's `cert` for `[(--cert=<c> --key=<k>)]`, where nothing gives `--key`. */
export interface IncompleteValue {
  entry: FallbackEntry;
  /** Any one of these would do next. */
  missing: Element[];
}

/** Two values of the same rank that exclude each other. */
export interface Clash {
  rivals: [FallbackEntry, FallbackEntry];
}

export function pickFallbacks(fitted: FittedLine): Picked {
  const { grammar, lookup, fit, typed } = fitted;
  const depth = commandDepth(fit);
  const entries: FallbackEntry[] = [];
  for (const element of grammar.elements) {
    const value = !typed.has(element) && lookup(element, depth);
    if (value) entries.push([element, value]);
  }
  return entries.length ? pickAmong(entries, fitted) : { fallbacks: new Map() };
}

/** Goes from the best value to the weakest, and takes each that fits beside those before it. */
function pickAmong(entries: FallbackEntry[], fitted: FittedLine): Picked {
  const inLine = occurrences(fitted.fit.line.pattern);
  const fallbacks = new Map<Element, FallbackValue>();
  const incomplete: IncompleteValue[] = [];
  const chosen: FallbackEntry[] = [];
  let clash: Clash | undefined;
  for (const entry of entries.sort(([, a], [, b]) => compareRanks(a, b))) {
    const [element, value] = entry;
    if (!inLine.has(element)) {
      if (holdsOnOtherLine(entry, fitted)) fallbacks.set(element, value);
    } else if (isEmpty(entry)) fallbacks.set(element, value);
    else if (fitTogether([entry, ...chosen], fitted)) {
      fallbacks.set(element, value);
      chosen.push(entry);
    } else if (fitTogether([entry], fitted)) {
      const rival = chosen.find((other) => !fitTogether([entry, other], fitted)) ?? chosen.at(-1)!;
      if (!compareRanks(rival[1], value)) clash ??= { rivals: [rival, entry] };
    } else if (!value.error) {
      const missing = missingBeside([entry, ...chosen.filter(([, other]) => compareRanks(other, value) < 0)], fitted);
      if (missing?.length) incomplete.push({ entry, missing });
    }
  }
  const unused = entries.filter((entry) => !inLine.has(entry[0]) && !isEmpty(entry));
  if (fitted.fit.needsFallback) clash ??= clashAcrossLines(chosen, unused, fitted);
  return { fallbacks, incomplete, clash };
}

/**
 * A default holds even on a usage line that lacks its element, and so does the element's own variable. It does not if
 * its value is bad, or if having the element would mean another line.
 */
function holdsOnOtherLine([element, value]: FallbackEntry, { grammar, typed }: FittedLine): boolean {
  const commands = [...typed.keys()].filter(({ kind }) => kind === "command");
  const isOtherFormOfCommand = (pattern: Pattern) => {
    const inLine = occurrences(pattern);
    return inLine.has(element) && commands.every((command) => inLine.has(command)) &&
      [...sureElements(pattern)].every((each) => each.kind !== "command" || typed.has(each));
  };
  return value.kind === "env" && variablesOf(element).includes(value.from) &&
    !grammar.lines.some(({ pattern }) => requires(pattern, element) || isOtherFormOfCommand(pattern)) &&
    !findBadValue([element], { typed: new Map(), fallbacks: new Map([[element, value]]) });
}

/** Whether one whole way through the line has these elements and all the typed ones. */
function fitTogether(entries: FallbackEntry[], fitted: FittedLine): boolean {
  const missing = missingBeside(entries, fitted);
  return !!missing && (!missing.length || !!fitted.isUnfinished);
}

/** What the line lacks first, beside these elements and the typed ones. Gives nothing if they exclude each other. */
function missingBeside(entries: FallbackEntry[], { fit, typed, lookup }: FittedLine): Element[] | undefined {
  // A plan knows nothing of order, so the positional elements go in with the options.
  const options = new Map(typed);
  for (const [element] of entries) options.set(element, { spelling: element.name, values: [true] });
  return withinBudget({ options, positionals: [] }, lookup, (whole) => {
    const input = atDepth(whole, commandDepth(fit));
    const plan = planLine(fit.line.pattern, input);
    return plan.conflict ? undefined : walk(plan, input).missing ?? [];
  }) ?? undefined;
}

/** Finds a value that the matched line needs, and another of its rank with which another line would match instead. */
function clashAcrossLines(chosen: FallbackEntry[], unused: FallbackEntry[], fitted: FittedLine): Clash | undefined {
  const { grammar, argv, lookup, fit } = fitted;
  for (const needed of chosen.filter(([element]) => requires(fit.line.pattern, element))) {
    for (const other of unused.filter(([, value]) => !compareRanks(value, needed[1]))) {
      const lines = grammar.lines.filter(({ pattern }) =>
        requires(pattern, other[0]) && !occurrences(pattern).has(needed[0])
      );
      if (searchForFit({ ...grammar, lines }, argv, lookup)) return { rivals: [needed, other] };
    }
  }
  return undefined;
}
