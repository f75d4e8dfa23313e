// Not a field, which would clash with the `hint` that a subclass may have.
const hints = new WeakMap<CliError, string | undefined>();

/**
 * An error for a failure that you expect, such as a missing file. Throw it from a handler or from middleware.
 *
 * The router prints the message on one line of standard error, without a stack trace, and the hint on a second line. An
 * empty message prints no line.
 *
 * @example
 * ```ts
 * import { CliError, createRouter, defineCommand } from "docroute";
 * import { invoke } from "docroute/testing";
 *
 * const dock = defineCommand({
 *   usage: "Usage: harbour dock <ship>",
 *   handler(args) {
 *     throw new CliError(`no berth for ${args.ship}`, { exitCode: 3, hint: "Try again at high tide." });
 *   },
 * });
 * const { code, stderr } = await invoke(createRouter({ name: "harbour", commands: [dock] }), ["dock", "Ark"]);
 * console.log(code); // 3
 * console.log(stderr.trim());
 * // prints: harbour: no berth for Ark
 * // prints: Try again at high tide.
 * ```
 */
export class CliError extends Error {
  /** `"CliError"`, unless a subclass sets another name. */
  override name = "CliError";
  /** The code that the tool exits with, from 0 to 255. */
  readonly exitCode: number;

  /**
   * Creates the error. `exitCode` is 1 by default. `hint` tells the user what to do next, and `cause` is the error that
   * led to this one.
   */
  constructor(message: string, options: { exitCode?: number; cause?: unknown; hint?: string } = {}) {
    super(message, options);
    this.exitCode = options.exitCode ?? 1;
    hints.set(this, options.hint);
  }
}

export function hintOf(error: CliError): string | undefined {
  return hints.get(error);
}
