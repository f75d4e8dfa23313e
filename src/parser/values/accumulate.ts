import type { Element } from "../../usage/grammar.ts";
import { isArgumentName } from "../../usage/strings.ts";
import type { ErrorResult } from "../results.ts";
import { type Plain, toValue, type Value } from "./value.ts";

/**
 * A parser's result of kind `"arguments"`, which is the result for a command line that matched.
 * @internal
 */
export interface Matched<Dictionary = Readonly<Record<string, Plain>>> {
  /** Only this kind of result has values. Help, the version and errors have none. */
  readonly kind: "arguments";
  /** The values by docopt name. */
  readonly dictionary: Dictionary;
}

/**
 * One element of a help text with its value, as {@link entries} yields it.
 *
 * @example
 * ```ts
 * import { createParser } from "docroute";
 * import { entries, type Entry } from "docroute/values";
 *
 * const isGiven = ({ value }: Entry) => value.kind !== "none";
 *
 * const result = createParser("Usage: cp <from> [<to>]").parse(["a"]);
 * if (result.kind === "arguments") console.log([...entries(result)].filter(isGiven).length); // 1
 * ```
 */
export interface Entry {
  /** The kind of element. `"command"` is a command word, and `-` and `--` count as command words. */
  readonly kind: "command" | "argument" | "option";
  /** The element's docopt name, such as `ship`, `<x>` or `--speed`. */
  readonly name: string;
  /** The element's value. An absent value has the kind `"none"`. */
  readonly value: Value;
}

/**
 * The steps with which {@link accumulate} builds a value of your own type from a parser's result. Each step gets the
 * state so far, and returns the next state.
 *
 * @typeParam State The type of the value that is built.
 *
 * @example
 * ```ts
 * import type { Accumulator } from "docroute/values";
 *
 * export const countOptions: Accumulator<number> = {
 *   start: () => 0,
 *   command: (count) => count,
 *   argument: (count) => count,
 *   option: (count) => count + 1,
 *   error: () => -1,
 * };
 * ```
 */
export interface Accumulator<State> {
  /** Returns the state before the first element. */
  start(): State;
  /** Is called for each command word. */
  command(state: State, name: string, value: Value): State;
  /** Is called for each argument. */
  argument(state: State, name: string, value: Value): State;
  /** Is called for each option. */
  option(state: State, name: string, value: Value): State;
  /** Is called once, instead of the steps for the elements, if the command line did not match. */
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
 * Iterates over every element of a parser's result, with its value. Elements that the command line does not have are
 * included.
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

/**
 * Builds a value of your own type from a parser's result, as `Array.reduce` does from an array. It calls a step of the
 * {@link Accumulator} for each element, or the step `error` if the result is an error.
 *
 * @typeParam State The type of the value that is built.
 *
 * @example
 * ```ts
 * import { createParser } from "docroute";
 * import { accumulate } from "docroute/values";
 *
 * const result = createParser("Usage: cp [-r] <file>").disableHelp().parse(["a"]);
 * const lines = accumulate<string[]>(result, {
 *   start: () => [],
 *   command: (lines) => lines,
 *   argument: (lines, name, value) => value.kind === "string" ? [...lines, `${name}=${value.value}`] : lines,
 *   option: (lines) => lines,
 *   error: (_, { message }) => [message],
 * });
 * console.log(lines); // ["<file>=a"]
 * ```
 */
export function accumulate<State>(result: Matched | ErrorResult, accumulator: Accumulator<State>): State {
  let state = accumulator.start();
  if (result.kind === "error") return accumulator.error(state, result);
  for (const { kind, name, value } of entries(result)) state = accumulator[kind](state, name, value);
  return state;
}
