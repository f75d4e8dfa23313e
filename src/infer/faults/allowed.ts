// Which items an element surely refuses. `usage/allowed.ts` refuses a few more, such as a number that is too large.
import type { Containing, IsAtLeastAsLong, TrimEnd, TrimStart } from "../strings.ts";
import type { Choices, LongValue } from "./tag_values.ts";

/** `"x", { type: "number" }` → `"must be a number, not 'x'"`; an item that may be allowed → `never` */
export type Refusal<Item, Tags> = Item extends LongValue ? never
  : Item extends string ? `must be ${Tags extends { format: "key=value" } ? Item extends `=${string}` ? "key=value"
      : Item extends `${string}=${infer Value}` ? `key=value, where the value is ${Wanted<Value, Tags>}`
      : "key=value"
      : Wanted<Item, Tags>}, not '${Item}'`
  : never;

export type IsNumeric<Tags> = Tags extends { type: string } | { format: "duration" | "size" } ? true : false;

/** What a word should have been, or `never`. */
type Wanted<Word extends string, Tags> = Tags extends { choices: infer List extends string }
  ? Word extends Choices<List> ? never : `one of ${List}`
  : Tags extends { format: "url" } ? Word extends Containing<":"> ? never : "a URL such as https://example.com"
  : Tags extends { format: "path" | "file" | "directory" } ? Word extends "" ? "a path" : never
  : Tags extends { format: "duration" } ? Word extends "0" ? InRange<Word, Tags>
    : IsDuration<Word> extends true ? InRange<Word, Tags>
    : "a duration such as 30s or 1h30m"
  : Tags extends { format: "size" }
    ? IsSize<Word> extends true ? InRange<Word, Tags> : "a size such as 512, 10kB or 4MiB"
  : Tags extends { type: "integer" }
    ? IsDigits<Word extends `${"+" | "-"}${infer Digits}` ? Digits : Word> extends true ? InRange<Word, Tags>
    : "a whole number"
  : Tags extends { type: "number" }
    ? [Word, Span<Word, Digit | "+" | "-" | "." | "e" | "E">[1]] extends [`${number}`, ""] ? InRange<Word, Tags>
    : "a number"
  : never;

type InRange<Word, Tags> = Tags extends { range: `${infer Low}..${infer High}` }
  ? true extends IsBelow<Word, TrimStart<TrimEnd<Low>>> | IsBelow<TrimStart<TrimEnd<High>>, Word>
    ? `in the range ${Low}..${High}`
  : never
  : never;

type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

/** `"12ms", Digit` → `["12", "ms"]` */
type Span<Word, Allowed, Head extends string = ""> = Word extends `${infer First}${infer Rest}`
  ? First extends Allowed ? Span<Rest, Allowed, `${Head}${First}`> : [Head, Word]
  : [Head, ""];

type IsDigits<Word> = Word extends "" ? false : Span<Word, Digit>[1] extends "" ? true : false;

/** Given only digits and dots: `"1.5"` and `".5"` → `true`; `"1."` → `false` */
type IsAmount<Digits> = IsDigits<Digits extends `${string}.${infer Fraction}` ? Fraction : Digits>;

/** `"1h30m"` → `true` */
type IsDuration<Word> = Span<Word, Digit | "."> extends [infer Digits, infer Rest]
  ? [IsAmount<Digits>, Span<Rest, "w" | "d" | "h" | "m" | "s">] extends
    [true, ["w" | "d" | "h" | "m" | "s" | "ms", infer More]] ? More extends "" ? true : IsDuration<More>
  : false
  : never;

/** `"512"` and `"1.5 MiB"` → `true` */
type IsSize<Word> = Span<Word, Digit | "."> extends [infer Digits, infer Unit extends string]
  ? Lowercase<Unit> extends "" | "b" | " b" ? IsDigits<Digits>
  : Lowercase<Unit> extends `${"" | " "}${"k" | "m" | "g" | "t" | "p"}${"" | "b" | "i" | "ib"}` ? IsAmount<Digits>
  : false
  : never;

/**
 * `"-3", "2.5"` and `"5s", "10s"` → `true`. It is `false` where comparing would take arithmetic, as for two units or
 * an exponent.
 */
export type IsBelow<Left, Right> = Left extends `+${infer Size}` ? IsBelow<Size, Right>
  : Right extends `+${infer Size}` ? IsBelow<Left, Size>
  : Left extends `-${infer LeftSize}` ? Right extends `-${infer RightSize}` ? IsSmaller<RightSize, LeftSize>
    : [IsSmaller<"0", LeftSize>, Right] extends [true, `${Digit | "."}${string}`] ? true
    : false
  : IsSmaller<Left, Right>;

/** For numbers without a sign. Past 15 digits, two different numbers may be read as one. */
type IsSmaller<Left, Right> = true extends IsAtLeastAsLong<Left | Right, "1234567890123456"> ? false
  : [Span<Left, Digit | ".">, Span<Right, Digit | ".">] extends
    [[infer A extends string, infer UnitA extends string], [infer B extends string, infer UnitB]]
    ? "" extends A | B ? false
    : [UnitA, UnitB] extends ["", ""] ? IsSmallerDecimal<Parts<A>, Parts<B>>
      // A size with a fraction is rounded, and what has a digit in its unit is a sum or has an exponent.
    : [UnitB, IsDigits<A>, IsDigits<B>] extends [UnitA, true, true]
      ? UnitA extends Containing<Digit> ? false : IsSmallerDecimal<Parts<A>, Parts<B>>
    : false
  : never;

/** `"01.5"` → `["1", "5"]` */
type Parts<Decimal> = Decimal extends `0${infer Rest}` ? Parts<Rest>
  : Decimal extends `${infer Whole}.${infer Fraction}` ? [Whole, Fraction]
  : [Decimal, ""];

type IsSmallerDecimal<A extends unknown[], B extends unknown[]> = IsAtLeastAsLong<A[0], B[0]> extends false ? true
  : IsAtLeastAsLong<B[0], A[0]> extends false ? false
  : SortsBefore<`${A[0] & string}${A[1] & string}`, `${B[0] & string}${B[1] & string}`>;

/** `"12", "13"` → `true`. A missing digit counts as 0. */
type SortsBefore<A, B> = B extends `${infer DigitB}${infer RestB}`
  ? (A extends "" ? "0" : A) extends `${infer DigitA}${infer RestA}` ? DigitA extends DigitB ? SortsBefore<RestA, RestB>
    : "0123456789" extends Containing<`${DigitA}${string}${DigitB}`> ? true
    : false
  : never
  : false;
