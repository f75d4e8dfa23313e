export type Role = "section" | "command" | "option" | "placeholder" | "mark" | "tag";

/** A run of a line's characters that play one role. Prose has none. */
export interface Piece {
  text: string;
  role?: Role;
}

/** The role of each character, by line and offset from 0, in the lines as the reader sees them. */
export type Canvas = (Role | undefined)[][];

/** The reader takes these out before it counts columns. */
// deno-lint-ignore no-control-regex
const UNREAD = /(\x1b\[[\d;]*m)/;

/** Cuts a line, as it was written, where the role changes. */
export function piecesOf(written: string, roles: Canvas[number], isFirstLine: boolean): Piece[] {
  const pieces: Piece[] = [];
  function add(text: string, role?: Role): void {
    const last = pieces.at(-1);
    if (last && last.role === role) last.text += text;
    else pieces.push({ text, role });
  }
  // A byte-order mark takes no column either.
  let offset = isFirstLine && written[0] === "\ufeff" ? -1 : 0;
  written.split(UNREAD).forEach((part, index) => {
    if (index % 2) return add(part);
    for (const character of part) {
      add(character, roles[offset]);
      offset += character.length;
    }
  });
  return pieces;
}
