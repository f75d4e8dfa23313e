import { columnsOf } from "../../text/columns.ts";
import type { Style } from "./style.ts";
import { wrap } from "./wrap.ts";

export interface Row {
  heading: string;
  label: string;
  text: string;
}

/** A longer label takes a line of its own, so that it does not squeeze every text. */
const WIDEST_LABEL = 32;
const MOST_OF_WIDTH = 0.4;
const INDENT = "  ";
const GAP = "  ";

/** Rows under their headings, in two columns. */
export function layOut(rows: readonly Row[], { paint, width }: Style): string {
  const limit = Math.min(WIDEST_LABEL, width * MOST_OF_WIDTH);
  const widths = rows.map(({ label }) => columnsOf(label));
  const widest = widths.reduce((most, each) => each > limit ? most : Math.max(most, each), 0);
  const column = INDENT.length + widest + GAP.length;
  const sections = new Map<string, string>();
  for (const [index, { heading, label, text }] of rows.entries()) {
    const gap = widths[index]! > limit ? `\n${" ".repeat(column)}` : " ".repeat(widest - widths[index]!) + GAP;
    const row = `\n${INDENT}${label}${text && gap + wrap(text, column, width)}`;
    sections.set(heading, (sections.get(heading) ?? paint("heading", `${heading}:`)) + row);
  }
  return [...sections.values()].join("\n\n");
}
