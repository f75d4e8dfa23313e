// From what confbox gives to a tree.
import type { ThrowProblem } from "../../../text/decode.ts";
import { keyBelow, MOST_LEVELS, type Table, TOO_DEEP, type Value } from "../tree.ts";
import { markNumbers } from "./written_numbers.ts";

/** A few lines of YAML aliases can stand for billions of values. */
const MOST_VALUES = 1_000_000;

export function needsConfbox(format: string): string {
  return `reading ${format} needs the package "confbox", which is not installed`;
}

/** What is outside `ownKey` is left out. */
export function toTree(
  parsed: unknown,
  text: string,
  ownKey: string,
  parse: (text: string) => unknown,
  throwProblem: ThrowProblem,
): Value {
  const { marked, membersOf, textOf } = markNumbers(parsed, text, parse);
  let count = 0;

  function convert(value: unknown, copy: unknown, level: number, wanted: string): Value {
    if (++count > MOST_VALUES) throwProblem("has more than a million values, with its aliases spelled out");
    if (typeof value === "number") return { number: value, written: textOf(value, copy) };
    if (typeof value !== "object" || value === null || value instanceof Date) return value as Value;
    if (level > MOST_LEVELS) throwProblem(TOO_DEEP);
    const members = membersOf(copy);
    if (Array.isArray(value)) {
      return value.map((each, index) => convert(each, members.get(`${index}`), level + 1, wanted));
    }
    const table: Table = new Map();
    for (const [key, each] of Object.entries(value)) {
      // YAML's `<<` may bring the wanted key into this table.
      const below = key === "<<" ? wanted : keyBelow(wanted, key);
      if (below !== undefined) table.set(key, convert(each, members.get(key), level + 1, below));
    }
    return table;
  }

  return convert(parsed, marked, 1, ownKey);
}
