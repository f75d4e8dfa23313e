import type { BaseContext, Outcome } from "./context.ts";

/**
 * Runs around the handler. It calls `next` with the values that it adds to the context, or stops early by not
 * calling it. `next` resolves to the exit code from within, which stands unless the middleware returns another.
 * An error from within also stands, caught or not, unless the middleware returns an exit code.
 * A stream that it gives to `next` is replaced only within.
 *
 * @example
 * ```ts
 * import type { Middleware } from "docroute";
 *
 * const timed: Middleware<{ started: number }> = async (context, next) => {
 *   const started = Date.now();
 *   try {
 *     await next({ started });
 *   } finally {
 *     context.stderr.write(`${Date.now() - started} ms\n`);
 *   }
 * };
 * ```
 */
export interface Middleware<Added extends object = Record<never, never>, Context = BaseContext> {
  /** `next` may be called once. */
  (
    context: Context,
    next: (...added: Record<never, never> extends Added ? [added?: Added] : [added: Added]) => Promise<number>,
  ): Outcome;
  /** Never set: it lets types read what the middleware adds. */
  readonly "~adds"?: Added;
}

/** Middleware that is written in place. */
export type Layer<Context> = (context: Context, next: (added?: object) => Promise<number>) => Outcome;

/**
 * A router's middleware. One of type `Middleware` may also need what earlier ones add.
 * @internal
 */
export type MiddlewareList<Context> = readonly (Layer<Context> | { readonly "~adds"?: object })[];
