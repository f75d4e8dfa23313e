import type { Position } from "./grammar.ts";
import { escapeControls } from "./quote.ts";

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

/** Throws a {@link UsageSyntaxError} for a place in the text being read. */
export type Fail = (problem: string, at: Position) => never;

export function failIn(lines: readonly string[]): Fail {
  return (problem, { line, column }) => {
    const source = (lines[line - 1] ?? "").replaceAll("\t", " ");
    const before = escapeControls(source.slice(Math.max(0, column - 101), column - 1));
    const excerpt = before + escapeControls(source.slice(column - 1, column + 99));
    const message = `line ${line}, column ${column}: ${problem}\n${excerpt}\n${" ".repeat(before.length)}^`;
    throw new UsageSyntaxError(message, line, column);
  };
}
