import type { BaseContext } from "../api/context.ts";
import { exitCodeOf } from "../api/errors.ts";
import type { Layer } from "../api/middleware.ts";

export async function runLayers(
  [layer, ...inner]: readonly Layer<BaseContext>[],
  context: BaseContext,
  handler: () => Promise<number>,
): Promise<number> {
  if (!layer) return handler();
  let within: Promise<number> | undefined;
  let settled: Promise<unknown> | undefined;
  const returned = await layer(context, (added) => {
    if (within) throw new Error("middleware called next() twice");
    // Defined, not assigned, so that `signal` can be replaced too.
    within = runLayers(inner, Object.defineProperties(context, Object.getOwnPropertyDescriptors(added ?? {})), handler);
    settled = within.catch(() => {});
    return within;
  });
  // A layer that forgot to await `next` must not end the run early, or lose its error.
  await settled;
  return exitCodeOf(returned) ?? await within ?? 0;
}
