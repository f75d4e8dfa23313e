// Reads the values of an option that takes a fixed number of words: `--size W H`.
import { isUpperCase } from "../../text/words.ts";
import { inside } from "./brackets.ts";
import type { Dialect } from "./model.ts";
import { bareName, hasDots } from "./names.ts";
import type { HeadPart } from "./option_head.ts";

/** The most that `[words: …]` takes. */
const MOST_WORDS = 99;
const CLICK_TYPE = /^(TEXT|INTEGER|FLOAT|BOOLEAN|UUID|PATH|FILE|FILENAME|DIRECTORY|CHOICE|DATETIME)$/;

/** What was written for each word, if the option plainly takes a fixed number of them, and more than one. */
export function fixedWords({ values, hasSeparator }: HeadPart, dialect: Dialect): string[] | undefined {
  // click's `INTEGER RANGE` is one type.
  const written = values.filter((word, index) => !isRangeSuffix(word, values[index - 1]));
  const words = clickTuple(written, dialect) ?? written.map((word, index) => index ? word : word.replace(/^=/, ""));
  // Only in argparse's help is a bare word after the first sure to be a placeholder.
  const isName = (word: string) =>
    !hasDots(word) &&
    (inside(word, "<{") !== undefined || /^\w[\w=:-]*$/.test(word) && (isUpperCase(word) || dialect === "argparse"));
  return !hasSeparator && words.length > 1 && words.length <= MOST_WORDS && words.every(isName) ? words : undefined;
}

export function isRangeSuffix(word: string, previous: string | undefined): boolean {
  return word === "RANGE" && (previous === "INTEGER" || previous === "FLOAT");
}

/** In `<TEXT INTEGER>...`, the dots do not mean that it repeats. */
function clickTuple([only = "", ...others]: readonly string[], dialect: Dialect): string[] | undefined {
  const types = /^<([^<>]+)>\.{3}$/.exec(only)?.[1]?.split(" ")
    .filter((word, index, all) => !isRangeSuffix(word, all[index - 1]));
  return !others.length && (dialect === "click" || types?.every((type) => CLICK_TYPE.test(type))) ? types : undefined;
}

/** `WIDTH` → `<width>` */
export function wordPlaceholder(written: string): string {
  return `<${bareName(written).toLowerCase().replace(/\s+/g, "-")}>`;
}
