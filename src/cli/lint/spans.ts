// Where a word stands. Rules count in the lines that `splitLines` gives, and `raw_places.ts` corrects for the rest.
import type { Position } from "../../text/position.ts";
import type { Element } from "../../usage/grammar.ts";
import type { Token } from "../../usage/tokens.ts";

/** A stretch of the text. `end` is the place after its last character. */
export interface Span extends Position {
  end: Position;
}

export function spanAt({ line, column }: Position, length: number): Span {
  return { line, column, end: { line, column: column + length } };
}

export function tokenSpan(first: Token, last = first): Span {
  return { line: first.line, column: first.column, end: spanAt(last, last.text.length).end };
}

/** A usage line, up to where it wraps. */
export function lineSpan(line: Position & { source: string }): Span {
  return spanAt(line, line.source.split("\n", 1)[0]!.length);
}

/** The word or the bracket that starts at a place. */
export function wordSpan(lines: readonly string[], at: Position): Span {
  const rest = (lines[at.line - 1] ?? "").slice(at.column - 1);
  return spanAt(at, /^(?:(?:--\[no-\])?(?:<[^<>]*>|[^\s[\]()|,])+|\S|)/.exec(rest)![0].length);
}

/** The first time that `word` stands whole in a line, from a place on. Failing that, the word at that place. */
export function findSpan(lines: readonly string[], from: Position, word: string): Span {
  const line = lines[from.line - 1] ?? "";
  const forms = word.startsWith("--") ? [word, `--[no-]${word.slice(2)}`] : [word];
  for (const form of forms) {
    for (let start = line.indexOf(form, from.column - 1); start >= 0; start = line.indexOf(form, start + 1)) {
      const startsInWord = /^[\w-]{2}/.test(line.charAt(start - 1) + form[0]) && start > 0;
      const endsInWord = /^[\w-]{2}/.test(form.at(-1) + line.charAt(start + form.length));
      if (!startsInWord && !endsInWord) return spanAt({ line: from.line, column: start + 1 }, form.length);
    }
  }
  return wordSpan(lines, from);
}

/** An element's name, in its description if it has one. */
export function nameSpan(lines: readonly string[], element: Element): Span {
  return findSpan(lines, element, element.name);
}

export function comparePositions(a: Position, b: Position): number {
  return a.line - b.line || a.column - b.column;
}
