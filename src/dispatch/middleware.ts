import type { BaseContext, Outcome } from "./context.ts";
import { exitCodeOf } from "./errors.ts";

/**
 * Runs around the handler. It calls `next` with the values that it adds to the context, or stops early by not
 * calling it. `next` resolves to the exit code from within, which stands unless the middleware returns another.
 * An error from within also stands, caught or not, unless the middleware returns an exit code.
 */
export type Middleware<Added extends object = Record<never, never>, Context = BaseContext> = (
  context: Context,
  next: (...added: Record<never, never> extends Added ? [added?: Added] : [added: Added]) => Promise<number>,
) => Outcome;

export async function runLayers(
  [layer, ...inner]: readonly Middleware[],
  context: BaseContext,
  handler: () => Outcome,
): Promise<number> {
  if (!layer) return exitCodeOf(await handler()) ?? 0;
  let within: Promise<number> | undefined;
  let settled: Promise<unknown> | undefined;
  const returned = await layer(context, (added) => {
    if (within) throw new Error("middleware called next() twice");
    within = runLayers(inner, Object.assign(context, added), handler);
    settled = within.catch(() => {});
    return within;
  });
  // A layer that forgot to await `next` must not end the run early, or lose its error.
  await settled;
  return exitCodeOf(returned) ?? await within ?? 0;
}
