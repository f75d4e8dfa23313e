import type { Position } from "../text/position.ts";
import { NEGATABLE } from "./option_word.ts";

/** A word, a bracket, `|` or `...` of a usage line. */
export interface Token extends Position {
  text: string;
}

/** Splits one line of the usage section, from offset `start` on. A scan by hand starts sooner than a regular expression. */
export function addTokens(tokens: Token[], source: string, line: number, start: number): void {
  // Known up front, so that a line of unclosed brackets is not searched again and again.
  const lastAngle = source.lastIndexOf(">");
  const lastSquare = source.lastIndexOf("]");
  while (start < source.length) {
    let end = source.startsWith(NEGATABLE, start) ? start + NEGATABLE.length : start;
    for (let character; (character = source[end])?.trim() && !source.startsWith("...", end); end++) {
      if (character === "<" && end < lastAngle && source[end + 1] !== " ") end = source.indexOf(">", end);
      else if ("[]()|".includes(character!)) {
        const isOptionalValue = source[start] === "-" && source.startsWith("[=", end) && end < lastSquare;
        if (isOptionalValue) end = source.indexOf("]", end) + 1;
        break;
      }
    }
    if (end === start) end += source.startsWith("...", start) ? "...".length : 1;
    const text = source.slice(start, end);
    if (text.trim()) tokens.push({ text, line, column: start + 1 });
    start = end;
  }
}
