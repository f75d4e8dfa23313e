import { runtime } from "../../host/host.ts";
import type { RunState } from "../context/run_state.ts";
import { reportThrown } from "../errors/report.ts";

/** Gives the outcome of a run to the process. */
export function runAsProgram(run: RunState, ending: Promise<number>): Promise<void> {
  const { host } = run;
  let hasEnded = false;
  runtime().stopQueueing?.();
  const unlisten = runtime().onIdle(() => {
    unlisten();
    // Another listener may still finish the run, so the error waits until the process exits.
    runtime().onExit(() => hasEnded || host.signal || reportUnsettled(run));
  });
  return ending.then((code) => {
    hasEnded = true;
    unlisten();
    host.conclude = undefined;
    // A signal that came during synchronous work is heard only if the event loop makes another whole turn.
    if (host.controller) setTimeout(() => setTimeout(() => {}, 1), 1);
    // Never `exit`: it would cut short what a handler wrote in some other way.
    if (code && !host.signal) runtime().setExitCode(code);
  });
}

function reportUnsettled(run: RunState): void {
  runtime().setExitCode(1);
  // No `Error`, as its stack would lead here and not to the promise.
  reportThrown(run, { message: "the command never finished: it awaits a promise that nothing can settle" });
}
