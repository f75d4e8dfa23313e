import { STDERR } from "../../host/runtime.ts";
import { warningsFor } from "../../match/warnings.ts";
import type { RunState } from "../context/run_state.ts";
import type { MatchedCommand } from "../select/attempt.ts";
import { styleOf } from "./report.ts";

/** Warns of a deprecated command, group or element, and of each fallback that had to be left out. */
export function printWarnings(run: RunState, { line: { candidate }, match, inherited }: MatchedCommand): void {
  const { command, stderr } = run.context;
  const warnings = new Set([match, ...inherited].flatMap(warningsFor));
  const advice = [candidate, ...candidate.groups]
    .map(({ entry }) => entry.meta.deprecated ?? entry.loaded!.command.deprecated).find(Boolean);
  if (advice) warnings.add(`"${command.join(" ")}" is deprecated${advice === true ? "" : `; ${advice}`}`);
  for (const warning of warnings) {
    stderr.write(`${styleOf(run, STDERR).paint("warning", `${run.app.settings.name}:`)} ${warning}\n`);
  }
}
