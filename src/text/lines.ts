/** A text that is pasted from a web page has these for its spaces. */
const NO_BREAK_SPACES = ["\u00a0", "\u2007", "\u202f"];

/** Splits a text into lines, without its byte-order mark, colour codes, carriage returns and trailing spaces. */
export function splitLines(text: string): string[] {
  // Asked first, as a regular expression takes half a millisecond to compile.
  let plain = text.includes("\x1b") ? withoutColours(text) : text;
  for (const space of NO_BREAK_SPACES) if (plain.includes(space)) plain = plain.replaceAll(space, " ");
  return plain.slice(plain[0] === "\ufeff" ? 1 : 0).split("\n").map((line) => line.trimEnd());
}

function withoutColours(text: string): string {
  // deno-lint-ignore no-control-regex
  return text.replace(/\x1b\[[\d;]*m/g, "");
}

/** A tab has a fixed width, not a tab stop, so that a common indent changes nothing. */
export function expandTabs(line: string): string {
  return line.replaceAll("\t", "        ");
}

export function indentOf(line: string): number {
  const expanded = expandTabs(line);
  return expanded.length - expanded.trimStart().length;
}

/** `Options:` and `Note: text` are headings; `limits:set` and `[default: 1]` are not. Takes a trimmed line. */
export function isHeading(text: string): boolean {
  const colon = `${text} `.indexOf(": ");
  return colon > 0 && text[0] !== "-" && !hasPatternMark(text.slice(0, colon));
}

function hasPatternMark(text: string): boolean {
  return text.includes("[") || text.includes("(") || text.includes("<") || text.includes("|");
}
