import type { Position } from "./grammar.ts";
import { escapeControls } from "./quote.ts";
import { UsageSyntaxError } from "./syntax_error.ts";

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
