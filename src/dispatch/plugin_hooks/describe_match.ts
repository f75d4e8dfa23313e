import type { Match } from "../../match/match.ts";
import { printable } from "../../text/printable.ts";
import type { PluginRun } from "../api/router.ts";
import { callOf } from "./plugin_run.ts";

/**
 * How the router has read a command line. An element has one entry in its list for each time that it was typed.
 * @internal
 */
export interface MatchDescription {
  /** The text of the command that took it, as `describeTool` gives it. */
  readonly help: string;
  /** What was typed for that command's elements, by their `name`. */
  readonly own: ReadonlyMap<string, readonly (string | boolean)[]>;
  /** The same for the global options and those of its groups. */
  readonly inherited: ReadonlyMap<string, readonly (string | boolean)[]>;
}

/** Which command a run has matched, and with which words, for a plugin's middleware. Gives nothing before a match. */
export function describeMatch(run: PluginRun): MatchDescription | undefined {
  const call = callOf(run);
  if (!call) return undefined;
  const { command, grammar } = call.line.own.usage;
  return { help: printable(command.usage, grammar), own: typedIn([call.match]), inherited: typedIn(call.inherited) };
}

function typedIn(matches: readonly Match[]): MatchDescription["own"] {
  return new Map(matches.flatMap(({ typed }) => [...typed].map(([{ name }, { values }]) => [name, [...values]])));
}
