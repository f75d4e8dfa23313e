import type { LastRow } from "../patterns.ts";
import type { Opening } from "../section.ts";

/** An open bracket, with a character for each row above it, and the bracket around it. */
type Open<Bracket, Rows, Outer> = { bracket: Bracket; rows: Rows; outer: Outer };

/** The tokens of a section → `[the problem, a character for each row above it]`, or `null` if all brackets pair */
export type BracketFault<Tokens extends string> = ReadRows<`${Tokens}${LastRow}`, null, "">;

type ReadRows<Tokens, Stack, Rows extends string> = Stack extends unknown[] ? Stack
  : Tokens extends `${infer Row}\t\n${infer Rest}` ? ReadRows<Rest, ReadRow<Row, Stack, Rows>, `${Rows}.`>
  : null;

/** Gives the brackets that are still open after a row, or a fault. */
type ReadRow<Row, Stack, Rows> = Row extends `${infer Token}\n${infer Rest}`
  ? Token extends "[" | "(" ? ReadRow<Rest, Open<Token, Rows, Stack>, Rows>
  : Token extends "]" | ")" | Opening
    ? Stack extends Open<infer Bracket extends string, infer OpenedAt, infer Outer>
      ? `${Bracket}${Token}` extends "[]" | "()" ? ReadRow<Rest, Outer, Rows>
      : Token extends Opening ? [`'${Bracket}' is never closed`, OpenedAt]
      : [`'${Bracket}' is closed by '${Token}'`, OpenedAt]
    : Token extends Opening ? ReadRow<Rest, null, Rows>
    : [`'${Token}' closes nothing`, Rows]
  : ReadRow<Rest, Stack, Rows>
  : Stack;
