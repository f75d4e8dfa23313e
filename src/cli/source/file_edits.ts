// From an edit of a usage text to an edit of the file that it is written in.
import type { Edit } from "../lint/finding.ts";
import { offsetOf, savedOffset } from "./positions.ts";
import type { SourceFile } from "./source_file.ts";
import { type Piece, slice, type Span, spanOf, type TracedText, valueOf } from "./traced_text.ts";

/** Puts `text`, which is escaped for its literal, in place of a span. */
export interface FileEdit extends Span {
  text: string;
}

/** Gives nothing if the edit would cross a substitution, or change a frozen piece. */
export function fileEditOf(pieces: TracedText, edit: Edit): FileEdit | undefined {
  const value = valueOf(pieces);
  const [from, to, text] = narrowed(value, offsetOf(value, edit.from), offsetOf(value, edit.to), edit.text);
  if (from < to) {
    const [piece, ...others] = slice(pieces, from, to);
    return piece && !others.length && !piece.isFrozen ? escaped(piece, spanOf(piece), text) : undefined;
  }
  // Between two pieces, new text joins the one on its own line.
  const [before, after] = [slice(pieces, from - 1, from)[0], slice(pieces, from, from + 1)[0]];
  // `${unit}eger` would be right only as long as the constant stays "int".
  const joins = (piece: Piece | undefined, pair: string) => piece?.isFrozen && /^\w\w$/.test(pair);
  if (joins(before, value[from - 1] + text.charAt(0)) || joins(after, text.slice(-1) + value[from])) return undefined;
  const piece = (value[from - 1] === "\n" ? [after, before] : [before, after]).find((each) => each && !each.isFrozen);
  if (!piece) return undefined;
  const { file, start, end } = spanOf(piece);
  const at = piece === before ? end : start;
  return escaped(piece, { file, start: at, end: at }, text);
}

/** Leaves out what an edit would write again as it is, so that those characters keep their escapes. */
function narrowed(value: string, from: number, to: number, text: string): [number, number, string] {
  const [old, fresh] = [[...value.slice(from, to)], [...text]];
  while (old.length && old[0] === fresh[0]) from += (old.shift(), fresh.shift()!.length);
  while (old.length && old.at(-1) === fresh.at(-1)) to -= (old.pop(), fresh.pop()!.length);
  return [from, to, fresh.join("")];
}

function escaped({ quote }: Piece, span: Span, text: string): FileEdit {
  if (!quote) return { ...span, text };
  const plain = text.replaceAll("\\", "\\\\").replaceAll(quote, `\\${quote}`).replaceAll("\r", "\\r");
  if (quote !== "`") return { ...span, text: plain.replaceAll("\n", "\\n") };
  // A `$` and a `{` may also meet at either end of the edit.
  const [before, after] = [span.file.text[span.start - 1]!, span.file.text[span.end] ?? " "];
  return { ...span, text: (before + plain + after).replaceAll("${", () => "$\\{").slice(1, -1) };
}

/** The same edit, in the offsets and with the line ends of the file as it is saved. */
export function asSaved({ file, start, end, text }: FileEdit): FileEdit {
  const { saved } = file;
  const from = savedOffset(saved, start);
  const lineEnd = /\r\n?|\n/.exec(saved.slice(from)) ?? /\r\n?|\n/.exec(saved);
  return { file, start: from, end: savedOffset(saved, end), text: text.replaceAll("\n", lineEnd?.[0] ?? "\n") };
}

/** The saved text of a file, after edits that do not overlap. */
export function edited({ saved }: SourceFile, edits: readonly FileEdit[]): string {
  return edits.map(asSaved).sort((a, b) => a.start - b.start || a.end - b.end)
    .reduceRight((result, { start, end, text }) => result.slice(0, start) + text + result.slice(end), saved);
}
