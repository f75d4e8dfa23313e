// Which words an element allows for its value.
import { listAlternatives } from "../text/quote.ts";
import type { Element } from "./grammar.ts";
import { readBoolean } from "./strings.ts";

type Rules = Pick<Element, "placeholder" | "choices" | "type" | "min" | "max" | "repeatable">;

export function allows({ placeholder, choices, type, min = -Infinity, max = Infinity }: Rules, word: string): boolean {
  if (!placeholder) return readBoolean(word) !== undefined;
  if (choices && !choices.includes(word)) return false;
  if (!type) return true;
  const number = readNumber(word, type);
  return number !== undefined && number >= min && number <= max;
}

/** Reads `-12`, `.5` and `1e3`, but not `0x10`, `Infinity`, an empty word, or an integer that would lose digits. */
export function readNumber(word: string, type: "integer" | "number"): number | undefined {
  // Looking at each character starts sooner than a regular expression.
  let isWhole = true;
  for (const character of word) {
    if (".eE".includes(character)) isWhole = false;
    else if (!"0123456789+-".includes(character)) return undefined;
  }
  const number = word ? Number(word) : NaN;
  // With an exponent, nobody expects every digit to count.
  const most = word.toLowerCase().includes("e") ? Number.MAX_VALUE : Number.MAX_SAFE_INTEGER;
  const isExact = (isWhole || type === "number") && Math.abs(number) <= most;
  // Adding 0 turns -0 into 0.
  return isExact ? number + 0 : undefined;
}

/** What follows "must be": `clay or sand`, `a whole number from 1 to 8` */
export function describeAllowed({ choices, type, min, max, repeatable }: Rules, refused?: string): string {
  if (!choices && !type && repeatable) return "a count, true or false";
  if (choices || !type) return listAlternatives(choices ?? ["true", "false"]);
  const kind = type === "integer" ? "a whole number" : "a number";
  const isTooLong = /^[-+]?\d+$/.test(refused ?? "") && !Number.isSafeInteger(Number(refused));
  const [from, to] = isTooLong ? [min ?? Number.MIN_SAFE_INTEGER, max ?? Number.MAX_SAFE_INTEGER] : [min, max];
  if (from !== undefined) return to === undefined ? `${kind} of at least ${from}` : `${kind} from ${from} to ${to}`;
  return to === undefined ? kind : `${kind} of at most ${to}`;
}
