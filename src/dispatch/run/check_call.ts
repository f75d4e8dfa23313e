// The steps between a match and its middleware that only some commands have.
import { secretsIn } from "../../match/secrets.ts";
import type { RouterError } from "../api/errors.ts";
import type { CallValues } from "../context/call_values.ts";
import type { RunState } from "../context/run_state.ts";
import { printWarnings } from "../errors/warnings.ts";
import type { MatchedCommand } from "../select/attempt.ts";
import { checkPaths } from "../validation/check_paths.ts";
import { validateCall } from "../validation/validate.ts";

/** Gives the error that stops the call, if there is one. The schemas' output replaces `values`. */
export async function checkCall(
  run: RunState,
  call: MatchedCommand,
  values: CallValues,
): Promise<RouterError | undefined> {
  const { line, match, inherited } = call;
  run.secrets = [match, ...inherited].flatMap(secretsIn);
  const hasSchema = [line.own, ...line.inherited].some(({ usage }) => usage.schema);
  const error = checkPaths(run, call) ?? (hasSchema ? await validateCall(run, call, values) : undefined);
  if (!error) printWarnings(run, call);
  return error;
}
