// Which items an element allows for its value.
import { listAlternatives } from "../text/quote.ts";
import { readDuration, readSize, writeAmount } from "./amounts.ts";
import type { Element, Format } from "./grammar.ts";
import { splitPair } from "./items.ts";
import { readBoolean } from "./strings.ts";

type Rules = Pick<Element, "placeholder" | "choices" | "type" | "min" | "max" | "repeatable" | "format">;

const FORMAT_NAMES: Record<Format, string> = {
  "key=value": "key=value",
  duration: "a duration such as 30s or 1h30m",
  size: "a size such as 512, 10kB or 4MiB",
  url: "a URL such as https://example.com",
  path: "a path",
  file: "the path of a file",
  directory: "the path of a directory",
};

export function allows(rules: Rules, item: string): boolean {
  const { placeholder, choices, format, min = -Infinity, max = Infinity } = rules;
  if (!placeholder) return readBoolean(item) !== undefined;
  // The choices and the type of a pair are those of its value.
  const word = format === "key=value" ? splitPair(item)?.[1] : item;
  if (word === undefined || choices && !choices.includes(word)) return false;
  if (format === "url") return isUrl(word);
  if (isPath(rules)) return word !== "";
  if (!isNumeric(rules)) return true;
  const number = numberIn(rules, word);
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

/** What follows "must be": `clay or sand`, `a whole number from 1 to 8` */
export function describeAllowed(rules: Rules, refused?: string): string {
  const { choices, type, format, repeatable } = rules;
  if (format === "key=value" && (choices || type)) {
    const value = describeAllowed({ ...rules, format: undefined }, splitPair(refused ?? "")?.[1]);
    return `key=value, where the value is ${value}`;
  }
  if (choices) return listAlternatives(choices);
  if (type) return describeNumber(rules, refused);
  if (isAmount(format)) return describeAmount(format, rules, refused);
  if (format) return FORMAT_NAMES[format];
  return repeatable ? "a count, true or false" : "true or false";
}

function describeNumber({ type, min, max }: Rules, refused = ""): string {
  const isTooLong = /^[-+]?\d+$/.test(refused) && !Number.isSafeInteger(Number(refused));
  const [from, to] = isTooLong ? [min ?? Number.MIN_SAFE_INTEGER, max ?? Number.MAX_SAFE_INTEGER] : [min, max];
  return `${type === "integer" ? "a whole number" : "a number"}${describeRange(from, to)}`;
}

function describeAmount(format: "duration" | "size", { min, max }: Rules, refused = ""): string {
  const [from, to] = [min, max].map((bound) => bound === undefined ? undefined : writeAmount(format, bound));
  // The examples may lie outside the range, and are of no use to someone who has got the form right.
  const isOutOfRange = numberIn({ format }, refused) !== undefined;
  return isOutOfRange ? `a ${format}${describeRange(from, to)}` : FORMAT_NAMES[format];
}

function describeRange(from: number | string | undefined, to: number | string | undefined): string {
  if (from !== undefined) return to === undefined ? ` of at least ${from}` : ` from ${from} to ${to}`;
  return to === undefined ? "" : ` of at most ${to}`;
}
