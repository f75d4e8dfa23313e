import { breakable, columnsOf } from "../../text/columns.ts";

/** In a very narrow terminal, a line overflows sooner than have fewer columns. */
const LEAST_ROOM = 10;

/** A space, but not the one after a tag's name or in a quoted `"tool --version"`. */
const BREAK = /(?<!\[\w+:) (?!--[\w-]+")/;

/** Breaks a line that starts at `column`. One that fits is left as it is. */
export function wrap(text: string, column: number, width: number): string {
  const room = Math.max(width - column, LEAST_ROOM);
  const lines: string[] = [];
  let used = 0;
  for (const word of text.split(BREAK)) {
    for (const [index, piece] of breakable(word).entries()) {
      const joint = index ? "" : " ";
      const needed = joint.length + columnsOf(piece);
      const fits = lines.length && used + needed <= room;
      if (fits) lines[lines.length - 1] += joint + piece;
      else lines.push(piece);
      used = fits ? used + needed : needed - joint.length;
    }
  }
  return lines.join(`\n${" ".repeat(column)}`);
}
