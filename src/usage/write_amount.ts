import { DURATION_UNITS, SIZE_PREFIXES, type Units } from "./amounts.ts";

/** The word for a duration or a size, in the largest unit that it is a whole number of: `90s`, `4MiB`. */
export function writeAmount(format: "duration" | "size", amount: number): string {
  const units = format === "duration" ? DURATION_UNITS : sizeUnits();
  const [name, size] = units.find(([, size]) => amount % size === 0) ?? units.at(-1)!;
  return amount === 0 ? "0" : `${amount / size}${name}`;
}

function sizeUnits(): Units {
  const prefixed = [...SIZE_PREFIXES].flatMap((prefix, place): Units => {
    const power = SIZE_PREFIXES.length - place;
    return [[`${prefix.toUpperCase()}iB`, 1024 ** power], [`${prefix}B`, 1000 ** power]];
  });
  return [...prefixed, ["", 1]];
}
