/**
 * The error for a mistake by a tool's author: a help text that cannot be read, or a command that is malformed.
 * {@link createParser} and {@link createRouter} throw it. `docroute/docopt` exports the same class as
 * `DocoptLanguageError`.
 *
 * @example
 * ```ts
 * import { createParser, UsageSyntaxError } from "docroute";
 *
 * try {
 *   createParser("Usage: cart tip [--left");
 * } catch (error) {
 *   if (error instanceof UsageSyntaxError) console.log(error.line, error.column); // 1 17
 * }
 * ```
 */
export class UsageSyntaxError extends SyntaxError {
  /** Always `"UsageSyntaxError"`. */
  override name = "UsageSyntaxError";
  /**
   * The line of the help text that has the mistake, counted from 1. A mistake that concerns a whole command is at line
   * 1, column 1.
   */
  readonly line: number;
  /** The column in that line, counted from 1. */
  readonly column: number;

  /** Creates the error from its whole message and the place of the mistake. `line` and `column` are 1 by default. */
  constructor(message: string, line = 1, column = 1) {
    super(message);
    this.line = line;
    this.column = column;
  }
}
