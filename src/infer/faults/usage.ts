// Finds what `readUsage` would throw for. Whatever is in doubt passes, as a text that works must always compile.
import type { ReadAllDescriptions } from "../descriptions.ts";
import type { Odd, Table } from "../facts.ts";
import type { Clean } from "../lines.ts";
import type { Disagreement, LastRow, ReadPatterns } from "../patterns.ts";
import type { Grammar, ReadUsage } from "../read_usage.ts";
import type { HasLeadingHeading, NoSection, ReadSection } from "../section.ts";
import type { Containing } from "../strings.ts";
import type { BracketFault } from "./brackets.ts";
import type { AboveHeading, AboveRow, Fault, FirstLine, LastToken, Message } from "./place.ts";
import type { TagFaults } from "./tags.ts";

/**
 * `"Usage: p [a"` → `"'[' is never closed, in line 1 of the usage text: Usage: p [a"`; a sound text → `None`.
 * It distributes over `Usage`, so that in generic code the compiler judges the parameter's constraint.
 * @internal
 */
export type UsageFault<Usage extends string, None> = Usage extends unknown
  ? Record<never, never> extends Record<Usage, 0> ? None : Report<FaultsIn<Usage>, Usage, "the usage text", None>
  : never;

/**
 * The same for a router's `options`, which are descriptions only.
 * @internal
 */
export type OptionsFault<Options extends string, None> = Options extends "" ? None
  : Record<never, never> extends Record<Options, 0> ? None
  : Report<FaultsInOptions<Options, Clean<Options> & string>, Options, "the router's options", None>;

type Report<Faults, Usage extends string, Title extends string, None> = [Faults] extends [never] ? None
  : Usage extends HavingTabAfterColon ? None
  : Message<Faults, Clean<Usage>, Title>;

/** Types read a tab as spaces, so they take `a:\tb` for a heading, and `readUsage` does not. The first colon is safe. */
type HavingTabAfterColon = Containing<`:${string}:\t` | `\x1b${string}\t`>;

/** The router adds a usage line for the program `_`, and refuses a section of any other. */
type FaultsInOptions<Options extends string, Text extends string> = HasLeadingHeading<Lowercase<Text>> extends true
  ? Text extends Containing<`${":" | " " | "\n"}_${" " | "\n"}`> ? never
  : Fault<"options are descriptions only, so remove the usage section", AboveHeading<Text>>
  : FaultsIn<`${Options}\n\nusage: _ [options]`>;

/** A fault in the usage section leaves a text without a grammar, so only such a text is searched for one. */
type FaultsIn<Usage extends string> = ReadUsage<Usage> extends Grammar<unknown, infer Names, infer Facts>
  ? TagFaults<Facts, Facts, Names, Usage>
  : Clean<Usage> extends Odd ? never
  : SectionFault<Clean<Usage> & string>;

type SectionFault<Text extends string, Section = ReadSection<Text>> = Section extends NoSection<infer Above>
  ? Above extends string ? Fault<"the usage section is empty, so start it with the program's name", Above>
  : Fault<"no usage section, so add a line such as 'Usage: tool <file>'", FirstLine<Text>>
  : Section extends [infer Above extends string, infer Margin, infer Tokens extends string, infer Below]
    ? Tokens extends Containing<Odd> ? never
    : BracketFault<Tokens> extends [infer Problem extends string, infer Rows]
      ? Fault<Problem, AboveRow<Text, Above, Rows>>
    : ValueFault<Text, Above, Tokens, ReadAllDescriptions<Above, Below, Margin, Tokens>>
  : never;

/** An option that has a value in one place and none in another. */
type ValueFault<Text, Above extends string, Tokens extends string, Described> =
  ReadPatterns<Tokens, Table<Described, "alias">, Described> extends
    Disagreement<infer HasValueHere, infer Rest extends string>
    ? `${Tokens}${LastRow}` extends `${infer Read}${Rest}`
      ? LastToken<Read> extends [infer Option extends string, infer Rows] ? Fault<
          `${Option} has ${HasValueHere extends true ? "a value here but none" : "no value here but one"} elsewhere`,
          AboveRow<Text, Above, Rows>
        >
      : never
    : never
    : never;
