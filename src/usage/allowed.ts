// Which items an element allows for its value.
import { readDuration, readSize } from "./amounts.ts";
import type { Element, Format } from "./grammar.ts";
import { splitPair } from "./items.ts";
import { readBoolean } from "./strings.ts";

export type Rules = Pick<Element, "placeholder" | "choices" | "type" | "min" | "max" | "repeatable" | "format">;

export function allows(rules: Rules, item: string): boolean {
  if (!rules.placeholder) return readBoolean(item) !== undefined;
  if (rules.format) return allowsFormat(rules, item);
  return (!rules.choices || rules.choices.includes(item)) &&
    (!rules.type || isInRange(rules, readNumber(item, rules.type)));
}

function allowsFormat(rules: Rules, item: string): boolean {
  const { format, choices } = rules;
  if (format === "key=value") {
    // The choices and the type of a pair are those of its value.
    const value = splitPair(item)?.[1];
    return value !== undefined && allows({ ...rules, format: undefined }, value);
  }
  if (choices && !choices.includes(item)) return false;
  if (isAmount(format)) return isInRange(rules, numberIn(rules, item));
  return format === "url" ? isUrl(item) : item !== "";
}

function isInRange({ min = -Infinity, max = Infinity }: Rules, number: number | undefined): boolean {
  return number !== undefined && number >= min && number <= max;
}

export function isPath({ format }: Pick<Rules, "format">): boolean {
  return format === "path" || format === "file" || format === "directory";
}

/** Whether a router looks for the element's path on the disk. */
export function mustExist({ format }: Pick<Rules, "format">): boolean {
  return format === "file" || format === "directory";
}

export function isAmount(format: Format | undefined): format is "duration" | "size" {
  return format === "duration" || format === "size";
}

/** Whether the handler gets numbers for an element's words. */
export function isNumeric({ type, format }: Pick<Rules, "type" | "format">): boolean {
  return !!type || isAmount(format);
}

/** The number that a word of a numeric element stands for. */
export function numberIn({ type, format }: Pick<Rules, "type" | "format">, word: string): number | undefined {
  if (format === "duration") return readDuration(word);
  return format === "size" ? readSize(word) : readNumber(word, type ?? "number");
}

/**
 * `URL` alone would take `localhost:3000` and `C:\notes` for addresses with an odd scheme, and would drop spaces and line
 * breaks that the handler still gets.
 */
function isUrl(word: string): boolean {
  return /^([a-z][a-z\d+.-]*:\/\/|(mailto|urn|data|tel|file):)[^\s\p{Cc}]+$/iu.test(word) && URL.canParse(word);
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
