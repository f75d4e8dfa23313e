// The usage text's field. Its own letters are invisible: a copy behind it wraps as it does, and carries the colours,
// the numbers and the marks.
import type { Finding } from "../../src/cli/lint/finding.ts";
import type { Position } from "../../src/text/position.ts";
import type { Piece } from "../colours/canvas.ts";
import { colourText } from "../colours/colour_text.ts";
import { byId, element } from "./dom.ts";

/** Past either, the copy would slow the typing, so the field stands alone. */
const MOST_LINES = 2_000;
const LONGEST_TEXT = 100_000;

export const usageField = byId<HTMLTextAreaElement>("usage");
const rows = byId("rows");
/** What each row shows, so that a key redraws only the rows that it changes. */
const drawn = new WeakMap<Element, string>();

export function mirrorText(): void {
  const { value } = usageField;
  const lines = value.split("\n");
  const isPlain = lines.length > MOST_LINES || value.length > LONGEST_TEXT;
  byId("editor").classList.toggle("plain", isPlain);
  const mirrored = isPlain ? [] : colourText(value);
  while (rows.childElementCount > mirrored.length) rows.lastElementChild!.remove();
  mirrored.forEach((pieces, index) => {
    const row = rows.children[index] ?? rows.appendChild(element("div", ""));
    const look = JSON.stringify(pieces);
    if (drawn.get(row) !== look) row.replaceChildren(nodesOf(pieces));
    drawn.set(row, look);
  });
}

function nodesOf(pieces: readonly Piece[]): DocumentFragment {
  const nodes = new DocumentFragment();
  for (const { text, role } of pieces) nodes.append(role ? element("span", `as-${role}`, text) : text);
  return nodes;
}

export function markFindings(findings: readonly Finding[]): void {
  for (const severity of ["error", "note"]) {
    const lines = new Set(findings.filter((each) => each.severity === severity).map(({ at }) => at.line));
    mark(severity, (line) => lines.has(line));
  }
}

export function markMatch([first, last]: [number, number] = [0, 0]): void {
  mark("matched", (line) => line >= first && line <= last);
}

function mark(name: string, isMarked: (line: number) => boolean): void {
  [...rows.children].forEach((row, index) => row.classList.toggle(name, isMarked(index + 1)));
}

export function moveCursorTo({ line, column }: Position): void {
  const offset = usageField.value.split("\n", line - 1).reduce((sum, above) => sum + above.length + 1, column - 1);
  usageField.setSelectionRange(offset, offset);
  usageField.focus();
  rows.children[line - 1]?.scrollIntoView({ block: "nearest" });
}
