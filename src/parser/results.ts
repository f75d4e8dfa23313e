import type { Fault } from "../match/fault.ts";
import type { UsageLine } from "../usage/grammar.ts";

/**
 * The result for a command line that matched the help text.
 * @internal
 */
export interface ArgumentsResult<Args, Dictionary> {
  /** Identifies this kind of result. */
  readonly kind: "arguments";
  /** The values by flat name, such as `dryRun`. An absent value is `undefined`. */
  readonly args: Args;
  /** The values by docopt name, such as `"--dry-run"`. An absent value is `null`. */
  readonly dictionary: Dictionary;
  /**
   * Messages to show the user, if there are any. There is one for each `[deprecated: …]` element that was given, and
   * one for each environment variable that had to be ignored.
   */
  readonly warnings?: readonly string[];
}

/**
 * The result for a command line that asks for help.
 * @internal
 */
export interface HelpResult {
  /** Identifies this kind of result. */
  readonly kind: "help";
  /** The help text as written, without the descriptions that are `[hidden]`. */
  readonly help: string;
}

/**
 * The result for a command line that asks for the version.
 * @internal
 */
export interface VersionResult {
  /** Identifies this kind of result. */
  readonly kind: "version";
  /** The version that was given to `withVersion`. */
  readonly version: string;
}

/**
 * A parser's result for a command line that has a mistake.
 *
 * @example
 * ```ts
 * import { createParser, type ErrorResult } from "docroute";
 *
 * const explain = ({ code, message }: ErrorResult) => `${message} (${code})`;
 *
 * const result = createParser("Usage: greet <name>").parse([]);
 * if (result.kind === "error") console.log(explain(result)); // missing <name> (missing-argument)
 * ```
 */
export interface ErrorResult extends Fault {
  /** Identifies this kind of result. */
  readonly kind: "error";
  /** The usage lines that the user most likely meant, under a `Usage:` heading. */
  readonly usage: string;
}

/**
 * The two results that a parser can turn on and off.
 * @internal
 */
export type Request = "help" | "version";

/** One function for each result that can occur, and none for a result that cannot. */
export type Branches<Args, Dictionary, Requests extends Request> =
  & { arguments(result: ArgumentsResult<Args, Dictionary>): unknown; error(result: ErrorResult): unknown }
  & ("help" extends Requests ? { help(result: HelpResult): unknown } : { help?: never })
  & ("version" extends Requests ? { version(result: VersionResult): unknown } : { version?: never });

/**
 * The method that every result of a parser has.
 * @internal
 */
export interface Matchable<Args, Dictionary, Requests extends Request> {
  /**
   * Calls the function in `branches` that is named after the result's `kind`, and returns what that function returns.
   * `branches` must have exactly one function for each kind that the parser can return: one too few or too many does
   * not compile.
   */
  match<Given extends Branches<Args, Dictionary, Requests>>(
    branches: Given & Record<Exclude<keyof Given, "arguments" | "error" | Request>, never>,
  ): { [Kind in keyof Given]: Given[Kind] extends (result: never) => infer Returned ? Returned : never }[keyof Given];
}

/**
 * What `parser.parse` returns. Test its `kind`, which is `"arguments"`, `"error"`, `"help"` or `"version"`, or call its
 * `match` method.
 *
 * @typeParam Args The type of `args` in a result of kind `"arguments"`.
 * @typeParam Dictionary The type of `dictionary` in that result.
 * @typeParam Requests Which of the kinds `"help"` and `"version"` can occur.
 *
 * @example
 * ```ts
 * import { type Args, createParser, type Dictionary, type ParseResult } from "docroute";
 *
 * const usage = "Usage: greet <name>";
 *
 * function reply(result: ParseResult<Args<typeof usage>, Dictionary<typeof usage>>): string {
 *   if (result.kind === "help") return result.help;
 *   if (result.kind === "error") return result.message;
 *   return `Hello, ${result.args.name}`;
 * }
 * console.log(reply(createParser(usage).parse(["Ada"]))); // Hello, Ada
 * ```
 */
export type ParseResult<Args, Dictionary, Requests extends Request = "help"> =
  & (ArgumentsResult<Args, Dictionary> | ErrorResult | Extract<HelpResult | VersionResult, { kind: Requests }>)
  & Matchable<Args, Dictionary, Requests>;

export function formatUsage(lines: readonly UsageLine[]): string {
  return `Usage:${lines.map((line) => `\n  ${line.source}`).join("")}`;
}
