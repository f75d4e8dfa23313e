// From what confbox gives to a tree.
import type { ThrowProblem } from "../../../text/decode.ts";
import { MOST_LEVELS, TOO_DEEP, type Value } from "../tree.ts";

/** A few lines of YAML aliases can stand for billions of values. */
const MOST_VALUES = 1_000_000;

/** A word that may be a number. It takes a date or a time whole, so that no part of one passes for a number. */
const NUMBER_LIKE = /(?<![\w.+\\-])[-+]?\.?\d[\w.+:-]*/g;

/** Far from any number that is likely to be written, and exact. */
const FIRST_MARK = 8_123_456_789_000_000;

export function needsConfbox(format: string): string {
  return `reading ${format} needs the package "confbox", which is not installed`;
}

export function toTree(
  parsed: unknown,
  text: string,
  parse: (text: string) => unknown,
  throwProblem: ThrowProblem,
): Value {
  const { marked, words } = markNumbers(parsed, text, parse);
  let count = 0;

  function convert(value: unknown, twin: unknown, level: number): Value {
    if (++count > MOST_VALUES) throwProblem("has more than a million values, with its aliases spelled out");
    if (typeof value === "number") {
      const isAsWritten = twin === value && Number.isFinite(value);
      return { number: value, written: isAsWritten ? `${value}` : words[Number(twin) - FIRST_MARK] };
    }
    if (typeof value !== "object" || value === null || value instanceof Date) return value as Value;
    if (level > MOST_LEVELS) throwProblem(TOO_DEEP);
    const below = (key: string | number, each: unknown) => convert(each, Object(twin)[key], level + 1);
    if (Array.isArray(value)) return value.map((each, index) => below(index, each));
    return new Map(Object.entries(value).map(([key, each]) => [key, below(key, each)]));
  }

  return convert(parsed, marked, 1);
}

/**
 * The library gives `1.10` as 1.1 and `010` as 10. To learn what was written, the text is read once more with a numbered
 * mark for each such word. Only the places that held a number are looked at, so a mark in a string does no harm.
 */
function markNumbers(
  parsed: unknown,
  text: string,
  parse: (text: string) => unknown,
): { marked: unknown; words: string[] } {
  const marks = new Map<string, number>();
  const markedText = text.replace(NUMBER_LIKE, (word) => {
    const number = Number(word.replaceAll("_", "").replace(/^[-+](?=0[xo])/, ""));
    if (Number.isNaN(number) || `${Number(word)}` === word) return word;
    if (!marks.has(word)) marks.set(word, FIRST_MARK + marks.size);
    return `${marks.get(word)}`;
  });
  try {
    return { marked: marks.size ? parse(markedText) : parsed, words: [...marks.keys()] };
  } catch {
    // With no text known, a number is taken only where the option has a type.
    return { marked: undefined, words: [] };
  }
}
