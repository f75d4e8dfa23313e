import { STDERR } from "../../host/runtime.ts";
import { warningsFor } from "../../match/warnings.ts";
import type { Call } from "../context/call.ts";
import type { RunState } from "../context/run_state.ts";
import { styleOf } from "./report.ts";

/** Warns of a deprecated command, group or element, and of each fallback that had to be left out. */
export function printWarnings(run: RunState, { matches, deprecated: advice }: Call): void {
  const { command, stderr } = run.context;
  const warnings = new Set([matches.at(-1)!, ...matches.slice(0, -1)].flatMap(warningsFor));
  if (advice) warnings.add(`"${command.join(" ")}" is deprecated${advice === true ? "" : `; ${advice}`}`);
  for (const warning of warnings) {
    stderr.write(`${styleOf(run, STDERR).paint("warning", `${run.router.settings.name}:`)} ${warning}\n`);
  }
}
