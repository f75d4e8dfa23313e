// Not a field, which would clash with the `hint` that a subclass may have.
const hints = new WeakMap<CliError, string | undefined>();

/**
 * A failure that a handler expects. The router prints its message on one line, with no stack, and its hint on a
 * second. An empty message prints no line.
 *
 * @example
 * ```ts
 * import { CliError, defineCommand } from "docroute";
 *
 * defineCommand({
 *   usage: "Usage: harbour dock <ship>",
 *   handler(args) {
 *     throw new CliError(`no berth for ${args.ship}`, { exitCode: 3, hint: "Try again at high tide." });
 *   },
 * });
 * ```
 */
export class CliError extends Error {
  /** `"CliError"`, unless a subclass says otherwise. */
  override name = "CliError";
  /** The exit code, from 0 to 255. */
  readonly exitCode: number;

  /** The exit code is 1 unless `options` gives another. */
  constructor(message: string, options: { exitCode?: number; cause?: unknown; hint?: string } = {}) {
    super(message, options);
    this.exitCode = options.exitCode ?? 1;
    hints.set(this, options.hint);
  }
}

export function hintOf(error: CliError): string | undefined {
  return hints.get(error);
}
