// The library gives `1.10` as 1.1 and `010` as 10. To learn what was written, the text is parsed once more, with a
// numbered mark in place of each word that does not stay as written.

/**
 * A word that may be a number, where a value can start: so not the `+2` of YAML's `|+2`. It takes a date, a time or a
 * `%YAML 1.0` line whole, so that no part of one passes for a number.
 */
const NUMBER_LIKE = /^%YAML.*|(?<![^\s[{,:="'])[-+]?\.?\d[\w.+:-]*/gm;

/** Far from any number that is likely to be written, and exact. */
const FIRST_MARK = 8_123_456_789_000_000;
const MARK = /8123456789\d{6}/g;

export interface MarkedCopy {
  /** What the marked text parses to. */
  marked: unknown;
  /** The members of a table or a list in `marked`, by the keys that they have in the file. */
  membersOf(copy: unknown): Map<string, unknown>;
  /** How `number` was written, if that can be told. `copy` is what stands at its place in `marked`. */
  textOf(number: number, copy: unknown): string | undefined;
}

export function markNumbers(parsed: unknown, text: string, parse: (text: string) => unknown): MarkedCopy {
  const marks = new Map<string, number>();
  const markedText = text.replace(NUMBER_LIKE, (word) => {
    if (Number.isNaN(numberOf(word)) || `${Number(word)}` === word) return word;
    if (!marks.has(word)) marks.set(word, FIRST_MARK + marks.size);
    return `${marks.get(word)}`;
  });
  const words = [...marks.keys()];
  const markedNumbers = new Set(words.map(numberOf));
  const wordOf = (mark: unknown) => words[Number(mark) - FIRST_MARK];

  function membersOf(copy: unknown): Map<string, unknown> {
    const members = new Map<string, unknown>();
    for (const [key, member] of typeof copy === "object" ? Object.entries(copy ?? {}) : []) {
      members.set(key.replace(MARK, (mark) => wordOf(mark) ?? mark), member);
      // YAML reads a key without quotes as a number too, so `1.10` is the key "1.1".
      const word = wordOf(key);
      const asNumber = word && `${numberOf(word)}`;
      if (asNumber && !members.has(asNumber)) members.set(asNumber, member);
    }
    return members;
  }

  function textOf(number: number, copy: unknown): string | undefined {
    // A number that no marked word stands for needs no copy, so a mark that spoils the copy cannot harm it.
    const isAsWritten = copy === number || !markedNumbers.has(number);
    return isAsWritten && Number.isFinite(number) ? `${number}` : wordOf(copy);
  }

  try {
    return { marked: words.length ? parse(markedText) : parsed, membersOf, textOf };
  } catch {
    return { marked: undefined, membersOf, textOf };
  }
}

/** `Number` knows neither `1_000` nor a sign before `0x`. */
function numberOf(word: string): number {
  const digits = word.replaceAll("_", "");
  return /^[-+]0[xob]/.test(digits) ? Number(`${digits[0]}1`) * Number(digits.slice(1)) : Number(digits);
}
