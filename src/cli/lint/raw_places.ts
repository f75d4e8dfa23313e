import type { Position } from "../../text/position.ts";
import type { Finding } from "./finding.ts";

// deno-lint-ignore no-control-regex
const UNREAD = /\x1b\[[\d;]*m/g;

/** Moves findings from the text as it is read to the text as it is written, with its byte-order mark and colour codes. */
export function placeInRawText(text: string, findings: Finding[]): Finding[] {
  if (!text.includes("\x1b") && text[0] !== "\ufeff") return findings;
  const lines = text.split("\n");
  const move = ({ line, column }: Position, isEnd = false): Position => {
    const source = lines[line - 1] ?? "";
    let offset = column - 1 + (line === 1 && source[0] === "\ufeff" ? 1 : 0);
    for (const code of source.matchAll(UNREAD)) {
      if (code.index < offset || code.index === offset && !isEnd) offset += code[0].length;
    }
    return { line, column: offset + 1 };
  };
  return findings.map(({ fix, ...finding }) => {
    const moved = { ...finding, at: move(finding.at), end: finding.end && move(finding.end, true) };
    // An edit could cut out the code that ends a colour.
    const isColoured = fix?.edits.some(({ from, to }) => lines.slice(from.line - 1, to.line).join().includes("\x1b"));
    if (!fix || isColoured) return moved;
    const edits = fix.edits.map(({ from, to, text }) => ({ from: move(from), to: move(to), text }));
    return { ...moved, fix: { ...fix, edits } };
  });
}
