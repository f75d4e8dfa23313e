// Lays out cells for a terminal. The cells have been escaped.
import { columnsOf } from "../text/columns.ts";

const GAP = "  ";

/** A column that is cut to less than this says too little. */
const NARROWEST = 8;

let segmenter: Intl.Segmenter | undefined;

/** Takes room from the widest columns first. Gives nothing if there are too many columns for a table. */
export function fitColumns(wanted: readonly number[], width: number): number[] | undefined {
  const room = width - GAP.length * (wanted.length - 1);
  const totalAt = (most: number) => wanted.reduce((sum, each) => sum + Math.min(each, most), 0);
  if (totalAt(Infinity) <= room) return [...wanted];
  if (totalAt(NARROWEST) > room) return undefined;
  let most = NARROWEST;
  while (totalAt(most + 1) <= room) most++;
  let spare = room - totalAt(most);
  return wanted.map((each) => each <= most ? each : most + (spare-- > 0 ? 1 : 0));
}

export function formatRow(cells: readonly string[], widths: readonly number[]): string {
  return `${widths.map((width, index) => pad(cut(cells[index] ?? "", width), width)).join(GAP).trimEnd()}\n`;
}

/** One line for each field. A long value is not cut, but goes on under itself. */
export function formatLabelled(labels: readonly string[], cells: readonly string[], width: number): string {
  const widest = labels.reduce((most, label) => Math.max(most, columnsOf(label)), 0);
  const labelWidth = Math.min(widest, Math.floor(width / 2));
  const room = width - labelWidth - GAP.length;
  return labels.map((label, index) => {
    const value = [...linesOf(cells[index] ?? "", room)].join(`\n${" ".repeat(labelWidth)}${GAP}`);
    return `${(pad(cut(label, labelWidth), labelWidth) + GAP + value).trimEnd()}\n`;
  }).join("");
}

function pad(text: string, width: number): string {
  return text + " ".repeat(Math.max(width - columnsOf(text), 0));
}

function cut(text: string, width: number): string {
  return columnsOf(text) <= width ? text : `${linesOf(text, width - 1).next().value}…`;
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
