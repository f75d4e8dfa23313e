import { BARE_TAGS, KEYWORD_TAGS, VALUED_TAGS } from "../../../usage/tags.ts";
import { isComparison } from "./bounds.ts";

export const TAG_NAMES = [...new Set([...VALUED_TAGS, ...KEYWORD_TAGS, ...BARE_TAGS])];

/** Something in prose that may be meant as a tag. */
export interface Bracket {
  written: string;
  start: number;
  end: number;
  /** In lower case. It may have several words, as `possible values` has. */
  name: string;
  /** A colon or an equals sign follows the name. */
  hasMark: boolean;
  /** Without the spaces around it. */
  value: string;
  /** It has no `]` of its own, so its end is a guess. */
  isUnclosed: boolean;
}

/** A piece of prose, in brackets or not. */
export type Stretch = Pick<Bracket, "written" | "start" | "end">;

const MARKED = /^ *([a-z][\w-]*(?: [a-z]+){0,2}) *[:=]([^]*)$/i;
const UNMARKED = /^ *([a-z][\w-]*|(?=\$))((?: |\$)[^]*)?$/i;
const JOINED = /^(hidden|secret|deprecated|required)([,;].*)$/i;

/** The square brackets in prose that start with a word or with bounds. A bracket inside a tag's value is part of that value. */
export function findBrackets(prose: string): Bracket[] {
  const closers = findClosers(prose);
  const brackets: Bracket[] = [];
  for (let start = prose.indexOf("["); start >= 0; start = prose.indexOf("[", start + 1)) {
    const closer = closers.get(start);
    const { inside, end } = closer
      ? { inside: prose.slice(start + 1, closer), end: closer + 1 }
      : guessEnd(prose, start);
    const marked = MARKED.exec(inside);
    const [, name, value = ""] = marked ?? UNMARKED.exec(inside) ?? JOINED.exec(inside) ??
      (isComparison(inside.split(";", 1)[0]!) ? [inside, "", inside] : []);
    if (name === undefined) continue;
    brackets.push({
      written: prose.slice(start, end),
      start,
      end,
      name: name.toLowerCase(),
      hasMark: !!marked,
      value: value.trim(),
      isUnclosed: !closer,
    });
    if (marked && VALUED_TAGS.includes(name.toLowerCase())) start = end - 1;
  }
  return brackets;
}

/** The offset of the `]` that balances each `[`. */
function findClosers(prose: string): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: mark, index } of prose.matchAll(/[[\]]/g)) {
    if (mark === "[") open.push(index);
    else if (open.length) closers.set(open.pop()!, index);
  }
  return closers;
}

/** An unclosed tag most likely ends at a bracket of the wrong kind, at the end of its sentence, or at the next tag. */
function guessEnd(prose: string, start: number): { inside: string; end: number } {
  const next = prose.indexOf("[", start + 1);
  const rest = prose.slice(start + 1, next < 0 ? undefined : next);
  const inside = rest.slice(0, rest.search(/[)}]|(?<!\.)\.( |$)|$/)).trimEnd();
  const hasWrongCloser = /[)}]/.test(rest.charAt(inside.length));
  return { inside, end: start + 1 + inside.length + (hasWrongCloser ? 1 : 0) };
}

/** Whether a bracket is quoted, or is the text of a Markdown link, and so is only being shown. */
export function isShown(prose: string, { start, end }: Pick<Bracket, "start" | "end">): boolean {
  return /["'`]/.test(prose.charAt(start - 1)) || /[(`]/.test(prose.charAt(end));
}
