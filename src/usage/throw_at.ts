import type { Position } from "../text/position.ts";
import { escapeControls } from "../text/quote.ts";
import { UsageSyntaxError } from "./syntax_error.ts";

/** Throws a {@link UsageSyntaxError} for a place in the text being read. */
export type ThrowAt = (problem: string, at: Position) => never;

/** How much of a long line is shown on each side of the fault. */
const EXCERPT_REACH = 100;

export function throwerFor(lines: readonly string[]): ThrowAt {
  return (problem, { line, column }) => {
    const source = (lines[line - 1] ?? "").replaceAll("\t", " ");
    const offset = column - 1;
    const before = escapeControls(source.slice(Math.max(0, offset - EXCERPT_REACH), offset));
    const excerpt = before + escapeControls(source.slice(offset, offset + EXCERPT_REACH));
    const message = `line ${line}, column ${column}: ${problem}\n${excerpt}\n${" ".repeat(before.length)}^`;
    throw new UsageSyntaxError(message, line, column);
  };
}
