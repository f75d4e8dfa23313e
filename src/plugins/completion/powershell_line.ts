import type { Line } from "./shell_line.ts";

/** A line of PowerShell. */
export interface PowerShellLine extends Line {
  /** How much of `current` PowerShell keeps: it replaces only one item of `a,b`, and only the `b` of `-a:b`. */
  kept: number;
  /** What it replaces, as typed. */
  replaced: string;
  /** Only a part of the word is replaced. Quotes around that part would reach the tool as text. */
  isPart: boolean;
  /** The cursor is at the start of the next word, which PowerShell leaves in place. */
  isBeforeWord: boolean;
}

/** An argument, as PowerShell's parser has read it. */
interface Argument {
  /** The class of its node in the syntax tree. */
  type: string;
  start: number;
  text: string;
  /** A string's text without its quotes. Its variables are not expanded. */
  value?: unknown;
}

/** What the script sends, as JSON in base64. */
interface Request {
  cursor: number;
  /** The word at the cursor, in which PowerShell has expanded plain variables. */
  word: string;
  arguments: Argument[];
}

/** `a,b` is an array, and `a,` an unfinished one. A program gets either as it was typed. */
const LISTS = ["ArrayLiteralAst", "ErrorExpressionAst"];

export function readRequest(base64: string): PowerShellLine {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const { cursor, word, arguments: all }: Request = JSON.parse(new TextDecoder().decode(bytes));
  const before = all.filter(({ start, text }) => start + text.length < cursor).map(valueOf);
  const argument = all[before.length];
  const line = { before, current: "", kept: 0, replaced: "", isPart: false, isBeforeWord: false };
  if (!argument || argument.start >= cursor) return { ...line, isBeforeWord: argument?.start === cursor };

  const { type, start, text } = argument;
  if (LISTS.includes(type)) {
    const place = cursor - start;
    const kept = text.lastIndexOf(",", place - 1) + 1;
    const replaced = place === kept ? "" : text.slice(kept).split(",", 1)[0]!;
    return { ...line, current: text.slice(0, kept) + replaced, kept, replaced, isPart: true };
  }
  const kept = type === "CommandParameterAst" ? text.indexOf(":") + 1 : 0;
  const current = type === "ExpandableStringExpressionAst" ? word.replace(/^"(.*)"$/s, "$1") : valueOf(argument);
  return { ...line, current, kept, replaced: text.slice(kept), isPart: kept > 0 };
}

function valueOf({ text, value }: Argument): string {
  return typeof value === "string" ? value : text;
}
