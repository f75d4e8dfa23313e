// Where a fault is. These types run only for a faulty text, so their cost does not matter.
import type { Before, TrimStart } from "../strings.ts";

/** `Above` is all the lines above the faulty one. */
export interface Fault<Problem extends string, Above> {
  problem: Problem;
  above: Above;
}

/** `Fault<"bad", "a\n">, "a\n b\n", "it"` → `"bad, in line 2 of it: b"` */
export type Message<Faults, Text, Title extends string> = Faults extends
  Fault<infer Problem, infer Above extends string>
  ? Text extends `${Above}${infer Rest}`
    ? `${Problem}, in line ${LineNumber<Above>} of ${Title}: ${TrimStart<Before<Rest, "\n">> & string}`
  : never
  : never;

type LineNumber<Above, Count extends 0[] = [0]> = Above extends `${string}\n${infer Rest}`
  ? LineNumber<Rest, [...Count, 0]>
  : Count["length"];

/** `"\n\na\n"` → `"\n\n"`: what is above the first line that is not blank */
export type FirstLine<Text, Above extends string = ""> = Text extends `\n${infer Rest}`
  ? Rest extends "" ? Above : FirstLine<Rest, `${Above}\n`>
  : Above;

/** `"a\n Usage: p\n"` → `"a\n"` */
export type AboveHeading<Text, Above extends string = ""> = Text extends `${infer Line}\n${infer Rest}`
  ? Lowercase<TrimStart<Line> & string> extends `usage:${string}` ? Above : AboveHeading<Rest, `${Above}${Line}\n`>
  : Above;

/** `"a\nb\n", "b"` → `"a\n"` */
export type AboveLine<Text, Line extends string> = `\n${Text & string}` extends `${infer Head}\n${Line}\n${string}`
  ? `${Head}\n` extends `\n${infer Above}` ? Above : ""
  : "";

/** The text above a row of the usage section. `Above` is that above the heading; `Rows` counts the rows to pass. */
export type AboveRow<Text, Above extends string, Rows> = Text extends `${Above}${infer Heading}\n${infer Below}`
  ? Lowercase<Heading> extends `${string}usage:${infer First}`
    ? First extends "" ? PassLines<Text, `${Above}${Heading}\n${FirstLine<Below>}`, Rows> : PassLines<Text, Above, Rows>
  : never
  : never;

type PassLines<Text, Above extends string, Count> = Count extends `.${infer Fewer}`
  ? Text extends `${Above}${infer Line}\n${string}` ? PassLines<Text, `${Above}${Line}\n`, Fewer> : never
  : Above;

/** `"a\n\t\nb\n-c\n\t\n"` → `["-c", "."]`: the last token, and a character for each row above its own */
export type LastToken<Tokens, Rows extends string = ""> = Tokens extends `${infer Row}\t\n${infer Rest}`
  ? Rest extends "" ? [LastOfRow<Row>, Rows] : LastToken<Rest, `${Rows}.`>
  : [LastOfRow<Tokens>, Rows];

type LastOfRow<Row> = Row extends `${infer Token}\n${infer Rest}` ? Rest extends "" ? Token : LastOfRow<Rest> : Row;
