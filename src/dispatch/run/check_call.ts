// The steps between a match and its middleware that only some commands have.
import { secretsIn } from "../../match/secrets.ts";
import type { RouterError } from "../api/errors.ts";
import type { Call } from "../context/call.ts";
import type { RunState } from "../context/run_state.ts";
import { printWarnings } from "../errors/warnings.ts";
import { checkPaths } from "../validation/check_paths.ts";
import { validateCall } from "../validation/validate.ts";

/** Gives the error that stops the call, if there is one. The schemas' output replaces the call's values. */
export async function checkCall(run: RunState, call: Call): Promise<RouterError | undefined> {
  run.secrets = call.matches.flatMap(secretsIn);
  const error = checkPaths(run, call) ?? await validateCall(run, call);
  if (!error) printWarnings(run, call);
  return error;
}
