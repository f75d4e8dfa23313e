// `JSON.parse` gives no line on Bun, quotes the text in its errors, and drops a repeated key and a number's digits.
import type { ThrowProblem } from "../../../text/decode.ts";
import { positionAfter } from "../../../text/position.ts";
import { quote } from "../../../text/quote.ts";
import { keyBelow, MOST_LEVELS, type Table, TOO_DEEP, type Value } from "../tree.ts";
import { CAPITAL_BOOLEAN, startsWithBoolean } from "./advice.ts";

const SPACE = /[ \t\n]*/y;
const LITERAL = /(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?)(?![\w.])/y;

/** The values of other tools are limited only so that the stack cannot overflow. */
const MOST_LEVELS_OF_OTHERS = 500;

/** `isJsonc` allows comments, and a comma after the last item. What is outside `ownKey` is left out. */
export function readJson(text: string, ownKey: string, isJsonc: boolean, throwProblem: ThrowProblem): Value {
  let index = 0;

  function throwAt(problem: string, place = index): never {
    return throwProblem(problem, positionAfter(text.slice(0, place)));
  }

  function throwExpected(what: string): never {
    const found = String.fromCodePoint(text.codePointAt(index) ?? 0);
    if (index === text.length) throwAt(`expected ${what}, but the file ends`);
    // A curly quote or a no-break space is hard to see.
    const code = found.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
    throwAt(found > "~" ? `expected ${what}, not ${quote(found)} (U+${code})` : `expected ${what}`);
  }

  function take(pattern: RegExp): string {
    pattern.lastIndex = index;
    const taken = pattern.exec(text)?.[0] ?? "";
    index += taken.length;
    return taken;
  }

  /** Skips spaces and comments, and gives the next character. */
  function peek(): string | undefined {
    for (take(SPACE); text.startsWith("//", index) || text.startsWith("/*", index); take(SPACE)) {
      if (!isJsonc) throwAt("JSON has no comments; JSONC does");
      const closer = text[index + 1] === "/" ? "\n" : "*/";
      const end = text.indexOf(closer, index + 2);
      if (end < 0 && closer === "*/") throwAt("this comment is never closed");
      index = end < 0 ? text.length : end + closer.length;
    }
    return text[index];
  }

  function readString(): string {
    const start = index++;
    while (text[index] !== '"') {
      if (index >= text.length || text[index] === "\n") throwAt("this string is never closed", start);
      index += text[index] === "\\" ? 2 : 1;
    }
    try {
      return JSON.parse(text.slice(start, ++index));
    } catch {
      throwAt("this string has a bad escape or a control character; write a backslash as \\\\", start);
    }
  }

  function readItems(closer: string, readItem: () => void): void {
    for (index++; peek() !== closer;) {
      readItem();
      if (peek() === closer) break;
      if (text[index] !== ",") throwExpected(`"," or "${closer}"`);
      const comma = index++;
      if (!isJsonc && peek() === closer) throwAt("JSON has no comma after the last item; JSONC does", comma);
    }
    index++;
  }

  function readEntry(table: Table, level: number, wanted: string | undefined): void {
    if (peek() !== '"') throwExpected("a key in double quotes");
    const start = index;
    const key = readString();
    if (table.has(key)) throwAt(`the key ${quote(key)} is there twice`, start);
    if (peek() !== ":") throwExpected('":"');
    index++;
    const below = wanted === undefined ? undefined : keyBelow(wanted, key);
    const value = readValue(level + 1, below);
    if (below !== undefined) table.set(key, value);
  }

  /** `wanted` is what is left of `ownKey` here, or nothing within a value of another tool. */
  function readValue(level: number, wanted: string | undefined): Value {
    const first = peek();
    if (first === '"') return readString();
    if (first !== "{" && first !== "[") return readLiteral();
    if (level > (wanted === undefined ? MOST_LEVELS_OF_OTHERS : MOST_LEVELS)) throwAt(TOO_DEEP);
    const items: Table | Value[] = first === "{" ? new Map() : [];
    if (items instanceof Map) readItems("}", () => readEntry(items, level, wanted));
    else readItems("]", () => items.push(readValue(level + 1, wanted)));
    return items;
  }

  function readLiteral(): Value {
    const written = take(LITERAL);
    if (!written && startsWithBoolean(text.slice(index))) throwAt(CAPITAL_BOOLEAN);
    if (!written && /^(?:NaN|-?Infinity)\b/.test(text.slice(index))) throwAt("JSON has no NaN or Infinity");
    if (!written) throwExpected("a value, with text in double quotes");
    const value: number | boolean | null = JSON.parse(written);
    return typeof value === "number" ? { number: value, written } : value;
  }

  const root = peek() === undefined ? null : readValue(1, ownKey);
  if (peek() !== undefined) throwExpected("the end of the file");
  return root;
}
