import type { Position } from "./grammar.ts";

/** A word, a bracket, `|` or `...` of a usage line. */
export interface Token extends Position {
  text: string;
}

const PUNCTUATION = "[]()|";

/** Splits one line of the usage section, from offset `from` on. */
export function tokenize(source: string, line: number, from: number): Token[] {
  const tokens: Token[] = [];
  // Known up front, so that a line of unclosed brackets is not searched again and again.
  const lastAngle = source.lastIndexOf(">");
  const lastSquare = source.lastIndexOf("]");

  const wordEnd = (start: number): number => {
    let end = source.startsWith("--[no-]", start) ? start + 7 : start;
    for (let character; (character = source[end])?.trim() && !source.startsWith("...", end); end++) {
      if (character === "<" && end < lastAngle && source[end + 1] !== " ") end = source.indexOf(">", end);
      else if (source[start] === "-" && source.startsWith("[=", end) && end < lastSquare) {
        return source.indexOf("]", end) + 1;
      } else if (PUNCTUATION.includes(character!)) break;
    }
    return end;
  };

  for (let start = from, end; start < source.length; start = end) {
    end = source.startsWith("...", start) ? start + 3 : Math.max(wordEnd(start), start + 1);
    const text = source.slice(start, end);
    if (text.trim()) tokens.push({ text, line, column: start + 1 });
  }
  return tokens;
}
