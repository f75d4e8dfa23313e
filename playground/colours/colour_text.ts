// Colours come from the steps of the real reader, so what only looks like an option or a tag stays prose.
import { unlessFaulty } from "../../src/cli/import/unless_faulty.ts";
import { splitLines } from "../../src/text/lines.ts";
import { readDescriptions } from "../../src/usage/descriptions.ts";
import { readSection } from "../../src/usage/section.ts";
import { throwerFor } from "../../src/usage/throw_at.ts";
import { grammarIn } from "../engine/read_text.ts";
import { type Canvas, type Piece, piecesOf } from "./canvas.ts";
import { paintDescriptions } from "./descriptions.ts";
import { paintSection } from "./section.ts";

/** The pieces of each line. A faulty text keeps the colours of its words, but none of its tags counts. */
export function colourText(text: string): Piece[][] {
  const lines = splitLines(text);
  const canvas: Canvas = lines.map((line) => Array(line.length));
  const section = unlessFaulty(() => readSection(lines, throwerFor(lines)));
  if (section) {
    const grammar = grammarIn(text);
    paintSection(canvas, lines, section, grammar);
    paintDescriptions(canvas, lines, readDescriptions(lines, section), grammar);
  }
  return text.split("\n").map((written, index) => piecesOf(written, canvas[index]!, !index));
}
