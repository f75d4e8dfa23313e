import type { ReadAllDescriptions } from "./descriptions.ts";
import type { Fact, Odd, Subjects, Table } from "./facts.ts";
import type { Clean } from "./lines.ts";
import type { Line, ReadPatterns, Shortcut } from "./patterns.ts";
import type { Opening, ReadSection } from "./section.ts";
import type { HavingStandIn, WithShortcuts } from "./stand_ins.ts";
import type { Chars200, Containing } from "./strings.ts";

/**
 * All that the types know of a text.
 * @internal
 */
export interface Grammar<Lines = Line, Names = string, Facts = string> {
  lines: Lines;
  names: Names;
  facts: Facts;
}

/**
 * A usage text → its `Grammar`; `Odd` if it is no literal, or is too large or odd to be sure of
 * @internal
 */
export type ReadUsage<Usage extends string> = Record<never, never> extends Record<Usage, 0> ? Odd
  : ReadSection<Clean<Usage> & string> extends [infer Above, infer Margin, infer Tokens, infer Below]
    ? Tokens extends Containing<Odd> ? Odd
    : HasTooManyLines<Tokens> extends true ? Odd
    : ReadGrammar<Tokens, ReadAllDescriptions<Above, Below, Margin, Tokens>>
  : Odd;

/** Over 200 usage lines → `true`. Each is a type with every name in it, so their cost is quadratic. */
type HasTooManyLines<Tokens, Count extends string = ""> = Tokens extends `${string}${Opening}${infer Rest}`
  ? Count extends `${Chars200}${string}` ? true : HasTooManyLines<Rest, `${Count}.`>
  : false;

/** Reads the patterns, given the facts of the descriptions. */
type ReadGrammar<Tokens, Described> = ReadPatterns<Tokens, Table<Described, "alias">, Described> extends
  [infer Lines extends Line, infer Facts] ? Odd extends Facts ? Odd
  : Shortcut extends Lines[1] ? FillShortcut<Lines, Exclude<Subjects<Described, "described">, Lines[1]>, Facts>
  : [Subjects<Described, "described">] extends [Lines[1]] ? Grammar<Lines, Lines[1], Facts>
  : Tokens extends HavingStandIn ? ReadGrammar<WithShortcuts<Tokens>, Described>
  : Grammar<Lines, Lines[1], Facts>
  : Odd;

/** Puts the options that no line names, `Spare`, in the place of `[options]`. */
type FillShortcut<Lines extends Line, Spare, Facts> = Grammar<
  Lines extends Line<infer Sure, infer Possible> ? Line<Sure, Shortcut extends Possible ? Possible | Spare : Possible>
    : never,
  Exclude<Lines[1], Shortcut> | Spare,
  Facts | Fact<"repeatable", Fact<"repeatable", Shortcut> extends Facts ? Spare : Spare & Subjects<Facts, "dotted">>
>;
