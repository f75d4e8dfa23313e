import type { Fault } from "../match/fault.ts";
import type { UsageLine } from "../usage/grammar.ts";

/**
 * The command line matched.
 * @internal
 */
export interface ArgumentsResult<Args, Dictionary> {
  /** Tells the results apart. */
  readonly kind: "arguments";
  /** The values by flat camelCase name. An absent value is `undefined`. */
  readonly args: Args;
  /** The values by docopt's names. An absent value is `null`. */
  readonly dictionary: Dictionary;
  /** One line for each `[deprecated: …]` element that was given, and for each variable that had to be ignored. */
  readonly warnings?: readonly string[];
}

/**
 * The user asked for help.
 * @internal
 */
export interface HelpResult {
  /** Tells the results apart. */
  readonly kind: "help";
  /** The usage text as written, less what is `[hidden]`. */
  readonly help: string;
}

/**
 * The user asked for the version.
 * @internal
 */
export interface VersionResult {
  /** Tells the results apart. */
  readonly kind: "version";
  /** The version, as given. */
  readonly version: string;
}

/** The command line has a mistake. */
export interface ErrorResult extends Fault {
  /** Tells the results apart. */
  readonly kind: "error";
  /** The usage lines that the user most likely meant, under a `Usage:` heading. */
  readonly usage: string;
}

/**
 * The requests that a parser may answer.
 * @internal
 */
export type Request = "help" | "version";

/** One function for each result that can occur, and none for a result that cannot. */
export type Branches<Args, Dictionary, Requests extends Request> =
  & { arguments(result: ArgumentsResult<Args, Dictionary>): unknown; error(result: ErrorResult): unknown }
  & ("help" extends Requests ? { help(result: HelpResult): unknown } : { help?: never })
  & ("version" extends Requests ? { version(result: VersionResult): unknown } : { version?: never });

/**
 * The method that every result has.
 * @internal
 */
export interface Matchable<Args, Dictionary, Requests extends Request> {
  /** Calls the branch that is named after this result's `kind`, and returns what it returns. */
  match<Given extends Branches<Args, Dictionary, Requests>>(
    branches: Given & Record<Exclude<keyof Given, "arguments" | "error" | Request>, never>,
  ): { [Kind in keyof Given]: Given[Kind] extends (result: never) => infer Returned ? Returned : never }[keyof Given];
}

/** What `parse` gives: a union on `kind`. */
export type ParseResult<Args, Dictionary, Requests extends Request = "help"> =
  & (ArgumentsResult<Args, Dictionary> | ErrorResult | Extract<HelpResult | VersionResult, { kind: Requests }>)
  & Matchable<Args, Dictionary, Requests>;

export function formatUsage(lines: readonly UsageLine[]): string {
  return `Usage:${lines.map((line) => `\n  ${line.source}`).join("")}`;
}
