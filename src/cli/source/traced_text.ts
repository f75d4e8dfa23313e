// A string that remembers where each of its characters was written.
import type { Position } from "../../text/position.ts";
import type { Place } from "../problems.ts";
import { offsetOf, positionAt } from "./positions.ts";
import { endOfCharacter } from "./scan.ts";
import type { SourceFile } from "./source_file.ts";

/** From one offset of a file up to another. */
export interface Span {
  file: SourceFile;
  start: number;
  end: number;
}

/** A run of a text that was written in one place. */
export interface Piece {
  file: SourceFile;
  value: string;
  /** Where each UTF-16 unit of `value` starts in the file, and then where the run ends. */
  offsets: readonly number[];
  /** The quote mark of its literal. A text file has none. */
  quote?: string;
  /** A fix must leave it alone: it is a number, or a value that other code may rely on. */
  isFrozen?: boolean;
  /** The outermost expression that brought it from another file. */
  via?: Span;
}

export type TracedText = readonly Piece[];

export function valueOf(text: TracedText): string {
  return text.map(({ value }) => value).join("");
}

export function wholeFile(file: SourceFile): TracedText {
  return [{ file, value: file.text, offsets: Array.from({ length: file.text.length + 1 }, (_, index) => index) }];
}

/** A value that was not written as text, such as a number. All of it points to one place. */
export function frozenText(value: string, { file, start, end }: Span): TracedText {
  return [{ file, value, offsets: [...Array(value.length).fill(start), end], isFrozen: true }];
}

/** The pieces from one offset of the text up to another. Empty pieces are left out. */
export function slice(text: TracedText, from: number, to: number): TracedText {
  let offset = 0;
  return text.flatMap((piece) => {
    const [start, end] = [Math.max(from - offset, 0), Math.min(to - offset, piece.value.length)];
    offset += piece.value.length;
    if (start >= end) return [];
    return { ...piece, value: piece.value.slice(start, end), offsets: piece.offsets.slice(start, end + 1) };
  });
}

/** Where a piece is written, with its escapes. */
export function spanOf({ file, offsets, quote }: Piece): Span {
  const last = offsets.at(-2);
  const end = quote && last !== undefined ? endOfCharacter(file.text, last) : offsets.at(-1)!;
  return { file, start: offsets[0]!, end };
}

/** The part of the text from `at` to `end`, as far as it was written in one place. With no `end`, it is one word. */
export function pieceAt(text: TracedText, at: Position, end?: Position): Piece {
  const value = valueOf(text);
  const from = offsetOf(value, at);
  const to = end ? offsetOf(value, end) : from + /^\S*/.exec(value.slice(from))![0].length;
  const [first] = slice(text, from, Math.max(to, from + 1));
  const last = text.at(-1)!;
  return first ?? { ...last, value: "", offsets: last.offsets.slice(-1) };
}

export function placeOf({ file, start }: Span): Place {
  return { file: file.name, ...positionAt(file.text, start) };
}
