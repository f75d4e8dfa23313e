// Durations in milliseconds, and sizes in bytes.

export type Units = readonly (readonly [name: string, size: number])[];

/** Both lists start with the largest unit. */
export const DURATION_UNITS: Units = [["w", 6048e5], ["d", 864e5], ["h", 36e5], ["m", 6e4], ["s", 1e3], ["ms", 1]];
export const SIZE_PREFIXES = "PTGMk";

/** Reads `500ms`, `1.5s`, `1h30m` or `0`. Any other bare number is refused, as tools differ on its unit. */
export function readDuration(word: string): number | undefined {
  if (word === "0") return 0;
  let total = 0;
  let start = 0;
  do {
    const unitStart = endOfRun(word, start, true);
    const end = endOfRun(word, unitStart, false);
    let size = NaN;
    for (const unit of DURATION_UNITS) if (unit[0] === word.slice(unitStart, end)) size = unit[1];
    total += multiply(word.slice(start, unitStart), size);
    start = end;
  } while (start < word.length);
  return safeOrNothing(total);
}

/** Reads `512`, `10kB` (powers of 1,000), and `4MiB`, `4Mi` or `4m` (powers of 1,024), in any letter case. */
export function readSize(word: string): number | undefined {
  const unitStart = endOfRun(word, 0, true);
  const digits = word.slice(0, unitStart);
  const unit = word.slice(word[unitStart] === " " && word[unitStart + 1] ? unitStart + 1 : unitStart).toLowerCase();
  if (!unit || unit === "b") return digits.includes(".") ? undefined : safeOrNothing(multiply(digits, 1));
  const place = SIZE_PREFIXES.toLowerCase().indexOf(unit[0]!);
  const ending = unit.slice(1);
  if (place < 0 || !["", "b", "i", "ib"].includes(ending)) return undefined;
  const base = ending === "b" ? 1000 : 1024;
  return safeOrNothing(Math.round(multiply(digits, base ** (SIZE_PREFIXES.length - place))));
}

/** Where the digits and dots from `start` on end, or with `isNumber` off, where the other characters do. */
function endOfRun(word: string, start: number, isNumber: boolean): number {
  while (start < word.length && "0123456789.".includes(word[start]!) === isNumber) start++;
  return start;
}

/** Divides last, as `1.1 * 1000` is not exactly 1100. Gives `NaN` unless `digits` is a number. */
function multiply(digits: string, size: number): number {
  const dot = digits.indexOf(".");
  if (dot < 0) return digits ? Number(digits) * size : NaN;
  const fraction = digits.slice(dot + 1);
  return fraction && !fraction.includes(".")
    ? Number(digits.slice(0, dot) + fraction) * size / 10 ** fraction.length
    : NaN;
}

function safeOrNothing(number: number): number | undefined {
  return number <= Number.MAX_SAFE_INTEGER ? number : undefined;
}
