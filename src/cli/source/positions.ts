// Between offsets, lines and columns.
import { type Position, positionAfter } from "../../text/position.ts";

export function positionAt(text: string, offset: number): Position {
  return positionAfter(text.slice(0, offset));
}

/** A column past the end of its line is that end. */
export function offsetOf(text: string, { line, column }: Position): number {
  const lines = text.split("\n", line);
  if (lines.length < line) return text.length;
  const last = lines.pop() ?? "";
  return lines.reduce((offset, above) => offset + above.length + 1, Math.min(column - 1, last.length));
}

/** Turns an offset in `withPlainLineEnds(saved)` into one in `saved`. */
export function savedOffset(saved: string, offset: number): number {
  let result = offset + /^\ufeff*/.exec(saved)![0].length;
  for (const { 0: returns, index } of saved.matchAll(/\r+\n?/g)) {
    if (index >= result) break;
    if (returns.endsWith("\n")) result += returns.length - 1;
  }
  return result;
}
