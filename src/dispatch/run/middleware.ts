import { isClosedPipe } from "../../host/write.ts";
import type { BaseContext } from "../api/context.ts";
import { exitCodeOf } from "../api/errors.ts";
import type { Layer } from "../api/middleware.ts";
import { addTo } from "../context/additions.ts";
import type { RunState } from "../context/run_state.ts";
import { reportAtOnce } from "../errors/report.ts";

export async function runLayers(
  [layer, ...inner]: readonly Layer<BaseContext>[],
  run: RunState,
  handler: (context: BaseContext) => Promise<number>,
  context: BaseContext = run.context,
): Promise<number> {
  if (!layer) return handler(context);
  let within: Promise<number> | undefined;
  let settled: Promise<unknown> | undefined;
  let returned;
  try {
    returned = await layer(context, (added) => {
      if (within) throw new Error("middleware called next() twice");
      within = runLayers(inner, run, handler, added ? addTo(context, added) : context);
      // The process may have to end while this layer is still cleaning up.
      settled = within.then(
        (code) => run.host.conclude = () => code,
        (thrown) => run.host.conclude = () => reportAtOnce(run, thrown),
      );
      return within;
    });
  } catch (thrown) {
    // If a layer writes to a closed pipe after `next`, the handler's outcome still stands.
    if (!within || !isClosedPipe(thrown)) throw thrown;
  }
  // A layer that forgot to await `next` must not end the run early, or lose its error.
  await settled;
  return exitCodeOf(returned) ?? await within ?? 0;
}
