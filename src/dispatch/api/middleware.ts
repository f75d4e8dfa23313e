import type { BaseContext, Outcome } from "./context.ts";

/**
 * A function that runs around a handler, for example to open and close a database. List it in the `middleware` of a
 * router or a group. It runs after validation, and not for help or for a command line with a mistake.
 *
 * - Call `next()` to run the later middleware and the handler. To stop early, return without calling `next`.
 * - Call `next(added)` to add the properties of `added` to the context. `added` may also replace `stdin`, `stdout` or
 *   `stderr`. Only the later middleware and the handler get the replacement.
 * - `next` resolves to the exit code of the handler, or of the later middleware. The tool exits with that code, unless
 *   this middleware returns another.
 * - If `next` rejects, the router reports the error even if this middleware catches it. To suppress the error, return
 *   an exit code.
 *
 * @typeParam Added The properties that the middleware adds to the context. If any is required, `next` requires its
 * argument.
 * @typeParam Context The context that the middleware itself needs. The compiler does not check that the router provides
 * it.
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
  /** Runs the middleware. `next` may be called only once. */
  (
    context: Context,
    next: (...added: Record<never, never> extends Added ? [added?: Added] : [added: Added]) => Promise<number>,
  ): Outcome;
  /** Never set. It lets other types read what the middleware adds. */
  readonly "~adds"?: Added;
}

/** Middleware that is written inline, without the type `Middleware`. */
export type Layer<Context> = (context: Context, next: (added?: object) => Promise<number>) => Outcome;

/**
 * A list of middleware. An item of type {@link Middleware} may also need what earlier items add to the context.
 * @opaque
 * @internal
 */
export type MiddlewareList<Context> = readonly (Layer<Context> | { readonly "~adds"?: object })[];
