// Lays out cells for a terminal. The cells have been escaped.
import { columnsOf } from "../text/columns.ts";
import { GAP } from "./widths.ts";

let segmenter: Intl.Segmenter | undefined;

export function formatRow(cells: readonly string[], widths: readonly number[]): string {
  return `${widths.map((width, index) => pad(cut(cells[index] ?? "", width), width)).join(GAP).trimEnd()}\n`;
}

/** One line for each field. A long value is not cut, but goes on under itself. */
export function formatLabelled(labels: readonly string[], cells: readonly string[], width: number): string {
  const widest = labels.reduce((most, label) => Math.max(most, columnsOf(label)), 0);
  const labelWidth = Math.min(widest, Math.floor(width / 2));
  const room = width - labelWidth - GAP.length;
  return labels.map((label, index) => {
    const value = [...wrap(cells[index] ?? "", room)].join(`\n${" ".repeat(labelWidth)}${GAP}`);
    return `${(pad(cut(label, labelWidth), labelWidth) + GAP + value).trimEnd()}\n`;
  }).join("");
}

function pad(text: string, width: number): string {
  return text + " ".repeat(Math.max(width - columnsOf(text), 0));
}

function cut(text: string, width: number): string {
  return columnsOf(text) <= width ? text : `${linesOf(text, width - 1).next().value}…`;
}

/** Breaks a text at spaces, and inside a word only if no line can hold that word. */
function* wrap(text: string, width: number): Generator<string> {
  let line = "";
  for (const [piece, word] of text.matchAll(/ *([^ ]+|$)/g)) {
    if (!word) break;
    if (columnsOf(line + piece) <= width) line += piece;
    else {
      if (line) yield line;
      const parts = [...linesOf(word, width)];
      line = parts.pop()!;
      yield* parts;
    }
  }
  yield line;
}

/** Breaks a text between whole characters. */
function* linesOf(text: string, width: number): Generator<string> {
  if (columnsOf(text) <= width) return yield text;
  let line = "";
  let used = 0;
  for (const { segment } of (segmenter ??= new Intl.Segmenter()).segment(text)) {
    const columns = columnsOf(segment);
    if (line && used + columns > width) {
      yield line;
      [line, used] = ["", 0];
    }
    line += segment;
    used += columns;
  }
  yield line;
}
