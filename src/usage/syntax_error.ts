/**
 * A mistake by a tool's author: a faulty usage text or a malformed command.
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
  /** The line of the usage text, from 1. A fault of a whole command is at line 1, column 1. */
  readonly line: number;
  /** The column in that line, from 1. */
  readonly column: number;

  /** Takes the whole message, and the place that it speaks of. */
  constructor(message: string, line = 1, column = 1) {
    super(message);
    this.line = line;
    this.column = column;
  }
}
