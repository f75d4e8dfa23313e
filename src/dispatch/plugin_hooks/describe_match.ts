import type { Match } from "../../match/match.ts";
import { printable } from "../../text/printable.ts";
import type { PluginRun } from "../api/router.ts";
import { callOf } from "./plugin_run.ts";

/**
 * How the router has read a command line, as {@link describeMatch} returns it. In both maps, the key is an element's
 * docopt name, and the list has one item for each time that the user typed the element.
 * @internal
 */
export interface MatchDescription {
  /**
   * The help text of the command that matched. It equals that command's `help` in the result of {@link describeTool}.
   */
  readonly help: string;
  /** What the user typed for the command's own elements. */
  readonly own: ReadonlyMap<string, readonly (string | boolean)[]>;
  /** What the user typed for the global options and the options of the command's groups. */
  readonly inherited: ReadonlyMap<string, readonly (string | boolean)[]>;
}

/**
 * Tells a plugin's middleware which command matched, and what the user typed for each element. It returns `undefined`
 * before a command has matched.
 *
 * @example
 * ```ts
 * import { createRouter, defineCommand } from "docroute";
 * import { describeMatch, type Plugin } from "docroute/plugin";
 *
 * const audit: Plugin = {
 *   name: "audit",
 *   middleware(_, next, run) {
 *     console.log(describeMatch(run)?.own.get("<file>"));
 *     return next();
 *   },
 * };
 *
 * const remove = defineCommand({ usage: "Usage: tool remove <file>...", handler() {} });
 * await createRouter({ name: "tool", commands: [remove], plugins: [audit] }).run(["remove", "a", "b"]);
 * // prints: ["a", "b"]
 * ```
 */
export function describeMatch(run: PluginRun): MatchDescription | undefined {
  const call = callOf(run);
  if (!call) return undefined;
  const { command, grammar } = call.line.own.usage;
  return { help: printable(command.usage, grammar), own: typedIn([call.match]), inherited: typedIn(call.inherited) };
}

function typedIn(matches: readonly Match[]): MatchDescription["own"] {
  return new Map(matches.flatMap(({ typed }) => [...typed].map(([{ name }, { values }]) => [name, [...values]])));
}
