// Says which items an element allows, for an error or a question.
import { listAlternatives } from "../text/quote.ts";
import { isAmount, numberIn, type Rules } from "./allowed.ts";
import type { Format } from "./grammar.ts";
import { splitPair } from "./items.ts";
import { writeAmount } from "./write_amount.ts";

const FORMAT_NAMES: Record<Format, string> = {
  "key=value": "key=value",
  duration: "a duration such as 30s or 1h30m",
  size: "a size such as 512, 10kB or 4MiB",
  url: "a URL such as https://example.com",
  path: "a path",
  file: "the path of a file",
  directory: "the path of a directory",
};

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
