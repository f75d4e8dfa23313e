import { formatUsage } from "../../parser/results.ts";
import type { Call } from "../context/call.ts";
import type { RunState } from "../context/run_state.ts";
import { helpCommand } from "../help/pointer.ts";

/** What follows the message of an error in a call: the usage line that matched, and the way to its help. */
export function usageOfCall(
  { router }: RunState,
  { words, modules, texts, matches }: Call,
): { usage: string; helpCommand?: string } {
  const own = { command: modules.at(-1)!, grammar: texts.at(-1)!.grammar };
  return { usage: formatUsage([matches.at(-1)!.fit.line]), helpCommand: helpCommand(router.settings.name, words, own) };
}
