import type { Odd } from "./facts.ts";
import type { DeeperThan, IndentOf, IsHeading } from "./lines.ts";
import type { After, Before, Containing, TrimStart } from "./strings.ts";
import type { Tokenize } from "./tokens.ts";

/** The token that opens each usage line. */
export type Opening = "\r";

/**
 * `"Hi\nUsage: p a\n  [b]\n\n-x\n"` → `["Hi\n", "", "\r\na\n\t\n[\nb\n]\n\t\n", "\n-x\n"]`: the text above, the
 * heading's indent, the tokens with a tab after each line's, and the text below. A `NoSection` if there is none.
 */
export type ReadSection<Text extends string> = FindHeading<
  Text,
  HasLeadingHeading<Lowercase<Text>> extends true ? `usage:${string}` : Containing<"usage:">
> extends [infer Above, infer Indent, infer First, infer Rest]
  ? ReadFirstForm<First, Rest, Indent> extends infer Forms
    ? Forms extends [infer Tokens, infer Below] ? [Above, Indent, Tokens, Below]
    : Forms extends null ? NoSection<Above>
    : Odd
  : never
  : NoSection<null>;

/** `Above` is the text above a heading that has no usage line, or `null` if there is no heading. */
export interface NoSection<Above> {
  above: Above;
}

/** `"a\n  usage: p\n"` → `true`; `"disk usage: p\n"` → `false` */
export type HasLeadingHeading<Text> = Text extends `${infer Line}\n${infer Rest}`
  ? TrimStart<Line> extends `usage:${string}` ? true : HasLeadingHeading<Rest>
  : false;

/** `"Hi\n Usage: p\nx\n"` → `["Hi\n", " ", "p", "x\n"]` */
type FindHeading<Text, Shape, Above extends string = ""> = Text extends `${infer Line}\n${infer Rest}`
  ? Lowercase<TrimStart<Line>> extends Shape
    ? [Above, IndentOf<Line, TrimStart<Line>>, TrimStart<AfterHeading<Line>>, Rest]
  : FindHeading<Rest, Shape, `${Above}${Line}\n`>
  : Odd;

/** `"Note: USAGE: p"` → `" p"` */
type AfterHeading<Line> = Line extends `${infer Head}:${infer Rest}`
  ? Lowercase<Head> extends `${string}usage` ? Rest : AfterHeading<Rest>
  : "";

/** Skips blank lines, and takes the program's name from the first that is not. `null` if that is another heading. */
type ReadFirstForm<Source, Rest, Margin> = Source extends ""
  ? Rest extends `${infer Line}\n${infer Below}`
    ? IsHeading<TrimStart<Line> & string> extends true ? null : ReadFirstForm<TrimStart<Line>, Below, Margin>
  : null
  : ReadForms<Rest, Before<Source, " ">, Margin, OpenForm<Source, Before<Source, " ">>, Source>;

/** `"p a", "p"` → `"\r\na\n\t\n"` */
type OpenForm<Source, Program> = `${Opening}\n${Tokenize<After<Source, Program>>}\t\n`;

/** Reads on to the section's end, and gives `[tokens, the text below]`. */
type ReadForms<Text, Program, Margin, Tokens extends string, Previous> = Text extends `${infer Line}\n${infer Rest}`
  ? WithoutOr<TrimStart<Line>, Program> extends infer Source extends string
    ? Source extends Program | `${Program & string} ${string}`
      ? ReadForms<Rest, Program, Margin, `${Tokens}${OpenForm<Source, Program>}`, Source>
    : Continues<Line, Source, Margin> extends true
      ? ReadForms<Rest, Program, Margin, `${Tokens}${Tokenize<Source>}\t\n`, Source>
    : Previous extends `${string}\\` ? Odd
    : [Tokens, Text]
  : never
  : [Tokens, ""];

/** `"or:  p a", "p"` → `"p a"` */
type WithoutOr<Source, Program> = Source extends `or:${infer Rest}`
  ? TrimStart<Rest> extends Program | `${Program & string} ${string}` ? TrimStart<Rest> : Source
  : Source;

/** `"  [b]", "[b]", ""` → `true` */
type Continues<Line, Source extends string, Margin> = IsHeading<Source> extends true ? false
  : Line extends DeeperThan<Margin> ? true
  : Source extends `${"[" | "(" | "<" | "|"}${string}` ? true
  : false;
