// Keeps data from acting on a terminal, and from making rows or columns of its own.
import { escapeControls } from "../text/quote.ts";

const NOT_PLAIN_ASCII = /[^ -~]/;

/** These invisible marks can reorder the cells of a row. */
const DIRECTION_MARK = /[\u061c\u200e\u200f]/g;

// deno-lint-ignore no-control-regex -- a colour starts with the escape character
const COLOUR_OR_SPACING = /(\x1b\[[\d;:]*m|\r?\n|\t)/;

/** Spells out control characters as JSON does, so JSON stays valid and keeps its meaning. */
export function escapeText(text: string): string {
  if (!NOT_PLAIN_ASCII.test(text)) return text;
  return escapeControls(text).replace(
    DIRECTION_MARK,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A backslash is doubled too, so that a program can get the value back. */
export function escapeForPipe(text: string): string {
  return escapeText(text.includes("\\") ? text.replaceAll("\\", "\\\\") : text);
}

/** Keeps the lines and tabs of what `render` made. Its colours are kept or dropped, and never spelled out. */
export function escapeRendered(text: string, keepsColours: boolean): string {
  return text.split(COLOUR_OR_SPACING)
    .map((piece, index) => index % 2 === 0 ? escapeText(piece) : keepsColours || piece[0] !== "\x1b" ? piece : "")
    .join("");
}

/** If so, a colour in a text that was made of `data` may be the data's, and could hide a part of that text. */
export function holdsEscape(data: unknown): boolean {
  const reached = new Set([data]);
  for (const value of reached) {
    if (typeof value === "string" && value.includes("\x1b")) return true;
    if (typeof value !== "object" || !value || ArrayBuffer.isView(value)) continue;
    if (value instanceof Error) reached.add(value.message);
    const isCollection = value instanceof Map || value instanceof Set || Array.isArray(value);
    for (const part of isCollection ? value : Object.entries(value)) reached.add(part);
  }
  return false;
}
