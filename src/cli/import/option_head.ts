// Reads the start of a foreign description: `-o FILE, --out=FILE`.
import { isUpperCase } from "../../text/words.ts";
import { inside, splitOutside } from "./brackets.ts";

/** One spelling, with the words that were written for its values. */
export interface HeadPart {
  spelling: string;
  values: string[];
  isAttached: boolean;
  /** Written `--[no-]x`. */
  negatable: boolean;
  /** It stands after a `/`. */
  isOtherSide: boolean;
  /** Something like `|` or `or` stands between its values, so they need not follow each other. */
  hasSeparator?: boolean;
}

const SPELLING = /^(--(?:\[no-?\])?[\p{L}\d](?:[\p{L}\d_+-]|\.(?=\w))*|-[\p{L}\d][\p{L}\d_-]*|-[?.#@+])(.*)$/u;
const YARGS_TAG = /^\[(boolean|array|count|required|default:.*|choices:.*)\]$/;
const SEPARATORS = [",", "|", "/", "or"];

/** Parts the spellings and their values from the prose, though only one space may stand between. */
export function splitOptionHead(text: string): [head: string, prose: string] {
  // Each spelling, and the placeholder, may have a column of its own.
  const line = text.replace(/^(-\S+,) +(?=-)/, "$1 ").replace(
    /^(-\w(?: \S+)?) {2,}(?=--\S+(?: [A-Z]+| [<[]\S+)?(?: {2}|$))/,
    "$1, ",
  ).replace(/^(--[\w-]+) {2,}(?=-\w {2})/, "$1, ")
    .replace(/^(-\S+(?: -\S+)?) {2,}(<[\w| ]+>) +(?=[A-Z])/, "$1 $2  ");
  const column = line.split("  ", 1)[0]!;
  const hasGap = column.length < line.length;
  const words = splitOutside(column, " ");
  let end = 0;
  for (let index = 0; index < words.length; index++) {
    if (index && !isHeadWord(words, index, hasGap)) break;
    end = line.indexOf(words[index]!, end) + words[index]!.length;
  }
  return [line.slice(0, end), line.slice(end).trim()];
}

function isHeadWord(words: readonly string[], index: number, hasGap: boolean): boolean {
  const [previous, word, next] = [words[index - 1]!, words[index]!, words[index + 1]];
  if (SPELLING.test(word) || /^\.{3},?$/.test(word)) return true;
  if (next?.[0] === "-" && (SEPARATORS.includes(word) || word.endsWith(","))) return true;
  if (word === "." || previous.endsWith(":") || YARGS_TAG.test(word) && !(hasGap && word === "[count]")) return false;
  if (word[0] === "<" || word[0] === "{") return true;
  if (hasGap) return words.length - index <= 3 || isUpperCase(word);
  const followsSpelling = SPELLING.test(previous) && !previous.includes("=");
  if (word[0] === "[") return !word.includes(": ");
  if (next === undefined) return isUpperCase(word) || followsSpelling && !/^[A-Z][a-z]+$|[a-z]\.$/.test(word);
  return isUpperCase(word) &&
    (followsSpelling && word.length > 1 || words.slice(index).every((each) => !/^[a-z]+$/.test(each)));
}

export function readOptionHead(head: string): HeadPart[] {
  const parts: HeadPart[] = [];
  let isOtherSide = false;
  let followsSeparator = false;
  for (
    const piece of splitOutside(head.replace(/^(-\w)\/(\w)\b/, "$1, -$2").replace(/([,|/])(?=--?\w)/g, " $1 "), " ")
  ) {
    const word = piece.length > 1 ? piece.replace(/[,:]$/, "") : piece;
    const part = readOptionWord(word);
    const last = parts.at(-1);
    if (part) parts.push({ ...part, isOtherSide });
    else if (word === "/") isOtherSide = true;
    // A word in plain parentheses is a remark.
    else if (!SEPARATORS.includes(word) && (inside(word, "(") ?? "|").includes("|") && last) {
      last.hasSeparator ||= followsSeparator && last.values.length > 0;
      last.values.push(word);
    }
    followsSeparator = word !== piece || SEPARATORS.includes(word);
  }
  return parts;
}

/** Its value looks like one very word, as in `--format=long`. */
export function isFixed({ values }: HeadPart): boolean {
  return /^=[a-z][a-z-]*$/.test(values[0] ?? "");
}

/** `--ink[=TONE]`, `-i[SUFFIX]`, `-u<mode>`, `--out=FILE` */
export function readOptionWord(word: string): HeadPart | undefined {
  const [, written, rest = ""] = SPELLING.exec(word) ?? [];
  if (!written) return undefined;
  const spelling = written.replace(/\[no-?\]/, "");
  return {
    spelling,
    values: rest ? [rest] : [],
    isAttached: !!rest,
    negatable: spelling !== written,
    isOtherSide: false,
  };
}
