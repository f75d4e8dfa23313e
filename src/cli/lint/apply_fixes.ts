import type { Position } from "../../text/position.ts";
import type { Edit, Fix } from "./finding.ts";
import { comparePositions } from "./spans.ts";

/** Applies fixes to the text that they were found in. A fix that collides with an earlier one is left out whole. */
export function applyFixes(text: string, fixes: readonly Fix[]): string {
  const edits: Edit[] = [];
  for (const fix of fixes) {
    if (!fix.edits.some((edit) => edits.some((taken) => collide(edit, taken)))) edits.push(...fix.edits);
  }
  edits.sort((a, b) => comparePositions(a.from, b.from));

  const lineStarts = [0];
  for (const line of text.split("\n")) lineStarts.push(lineStarts.at(-1)! + line.length + 1);
  const offsetOf = ({ line, column }: Position) => lineStarts[line - 1]! + column - 1;
  let fixed = "";
  let copied = 0;
  for (const { from, to, text: written } of edits) {
    fixed += text.slice(copied, offsetOf(from)) + written;
    copied = offsetOf(to);
  }
  return fixed + text.slice(copied);
}

/** Two edits that start at one place collide even if they only insert, as their order would be a guess. */
function collide(a: Edit, b: Edit): boolean {
  return comparePositions(a.from, b.from) === 0 ||
    comparePositions(a.from, b.to) < 0 && comparePositions(b.from, a.to) < 0;
}
