import type { Odd } from "./facts.ts";
import type { Before, Chars800, Containing, Replace, TrimEnd } from "./strings.ts";

/**
 * `"\ufeffa\tb \r\nc"` → `"a        b\nc\n"`: every line ends in a newline.
 * `Odd` for a text with over 24,000 characters, 800 lines, or 800 characters in a line.
 */
export type Clean<Text extends string> = IsHuge<Text> extends true ? Odd
  : (Text extends `\ufeff${infer Rest}` ? `${Rest}\n` : `${Text}\n`) extends infer Whole
    ? Whole extends Containing<UnusualSpace | Odd> ? Odd
    : Whole extends TooLong | Containing<"\t" | "\r" | "\x1b" | "\xa0" | " \n"> ? CleanLines<Whole>
    : Whole
  : never;

type TooLong = `${Chars800}${string}`;

/** What `trim` takes for a space at run time. */
type UnusualSpace =
  | "\v"
  | "\f"
  | "\u1680"
  | "\u2028"
  | "\u2029"
  | "\u202f"
  | "\u205f"
  | "\u3000"
  | "\ufeff"
  | "\u2000"
  | "\u2001"
  | "\u2002"
  | "\u2003"
  | "\u2004"
  | "\u2005"
  | "\u2006"
  | "\u2007"
  | "\u2008"
  | "\u2009"
  | "\u200a";

/** 24,000 characters or more → `true` */
type IsHuge<Text, Rounds extends 0[] = []> = Rounds["length"] extends 30 ? true
  : Text extends `${Chars800}${infer Rest}` ? IsHuge<Rest, [...Rounds, 0]>
  : false;

/** `Count` has a character for each line so far. */
type CleanLines<Text, Done extends string = "", Count extends string = ""> = Text extends `${infer Line}\n${infer Rest}`
  ? (Line extends TooLong ? Odd : TrimEnd<ExpandTabs<Replace<StripColour<Line>, "\xa0", " ">>>) extends
    infer Cleaned extends string ? Cleaned extends TooLong | Containing<"\r" | "\x1b" | Odd> ? Odd
    : Count extends TooLong ? Odd
    : CleanLines<Rest, `${Done}${Cleaned}\n`, `${Count}.`>
  : never
  : Done;

/** `"a\tb"` → `"a        b"` */
type ExpandTabs<Line> = Replace<Line, "\t", "        "> extends infer Expanded
  ? Expanded extends TooLong ? Odd : Expanded
  : never;

/** `"\x1b[1;4mHi\x1b[m"` → `"Hi"` */
type StripColour<Line> = Line extends `${infer Head}\x1b[${infer Code}m${infer Rest}`
  ? IsColourCode<Code> extends true ? StripColour<`${Head}${Rest}`> : Line
  : Line;

/** `"38;5;1"` → `true` */
type IsColourCode<Code> = Code extends `${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | ";"}${infer Rest}`
  ? IsColourCode<Rest>
  : Code extends "" ? true
  : false;

/** `"  a", "a"` → `"  "` */
export type IndentOf<Line, Text> = Line extends `${infer Indent}${Text & string}` ? Indent : "";

/** `"  "` → any indent of three spaces or more */
export type DeeperThan<Indent> = `${Indent & string} ${string}`;

/** `"Options:"` and `"Note: text"` → `true`; `"limits:set"` → `false` */
export type IsHeading<Text extends string> = `${Text} ` extends Containing<": ">
  ? Before<`${Text} `, ": "> extends "" | `-${string}` | Containing<"[" | "(" | "<" | "|"> ? false : true
  : false;
