import type { Element } from "../../usage/grammar.ts";
import { isArgumentName } from "../../usage/strings.ts";
import type { ErrorResult } from "../results.ts";
import { type Plain, toValue, type Value } from "./value.ts";

/**
 * A match: a parser's result of kind `"arguments"`.
 * @internal
 */
export interface Matched<Dictionary = Readonly<Record<string, Plain>>> {
  /** Help, the version and errors have no values. */
  readonly kind: "arguments";
  /** The values by docopt's names. */
  readonly dictionary: Dictionary;
}

/** One element of a match. */
export interface Entry {
  /** What the element is. `-` and `--` are commands. */
  readonly kind: "command" | "argument" | "option";
  /** docopt's name for it: `ship`, `<x>`, `--speed`. */
  readonly name: string;
  /** Its value, which is of kind `"none"` if it is absent. */
  readonly value: Value;
}

/** Folds a result into any type. Each step gets the state so far and gives the next. */
export interface Accumulator<State> {
  /** The state before any element. */
  start(): State;
  /** Takes a command. */
  command(state: State, name: string, value: Value): State;
  /** Takes an argument. */
  argument(state: State, name: string, value: Value): State;
  /** Takes an option. */
  option(state: State, name: string, value: Value): State;
  /** Takes the error, in place of all elements, if the command line did not match. */
  error(state: State, error: ErrorResult): State;
}

function kindOf(name: string): Element["kind"] {
  return name[0] === "-" && name !== "-" && name !== "--" ? "option" : isArgumentName(name) ? "argument" : "command";
}

/** The names and plain values of a match. Throws for any other result, which types already refuse. */
export function plainEntries(result: Matched): { kind: Element["kind"]; name: string; plain: Plain }[] {
  if (result.kind !== "arguments") throw new TypeError(`a result of kind "${result.kind}" has no values`);
  return Object.entries(result.dictionary).map(([name, plain]) => ({ kind: kindOf(name), name, plain }));
}

/**
 * Every element of a match, absent ones too.
 *
 * @example
 * ```ts
 * import { createParser } from "docroute";
 * import { entries } from "docroute/values";
 *
 * const result = createParser("Usage: cp [-r] <file>").parse(["a"]);
 * if (result.kind === "arguments") {
 *   for (const { kind, name, value } of entries(result)) console.log(kind, name, value.kind);
 *   // prints: option -r boolean
 *   // prints: argument <file> string
 * }
 * ```
 */
export function* entries(result: Matched): Generator<Entry, void, undefined> {
  for (const { kind, name, plain } of plainEntries(result)) yield { kind, name, value: toValue(plain) };
}

/** Folds a match, or an error, with an {@link Accumulator}. */
export function accumulate<State>(result: Matched | ErrorResult, accumulator: Accumulator<State>): State {
  let state = accumulator.start();
  if (result.kind === "error") return accumulator.error(state, result);
  for (const { kind, name, value } of entries(result)) state = accumulator[kind](state, name, value);
  return state;
}
