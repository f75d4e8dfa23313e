import type { Fact, Odd } from "./facts.ts";
import type { ReadOptions, SurplusValue } from "./options.ts";
import type { Opening } from "./section.ts";
import type { IsArgumentName } from "./strings.ts";

/** The name that stands for all of `[options]`. No element can have it. */
export type Shortcut = "[options]";

/** A usage line: the names that every match of it has, and those that some match has. */
export type Line<Sure = unknown, Possible = unknown> = [sure: Sure, possible: Possible];

/**
 * An open group: its bracket, the names of its finished alternatives (those in all, and those in any),
 * and the names of the sequence around it.
 */
type Group<Bracket, InAll, InAny, OuterSure, OuterSeen, Outer> = [Bracket, InAll, InAny, OuterSure, OuterSeen, Outer];

/** The group that is a whole usage line. */
type Root = Group<"", unknown, never, never, never, null>;

/** Two mentions of an option disagree on whether it has a value. `Rest` is the tokens after the second. */
export interface Disagreement<HasValueHere, Rest> {
  hasValueHere: HasValueHere;
  rest: Rest;
}

/** An empty usage line, which ends the last real one. */
export type LastRow = `${Opening}\n\t\n`;

/**
 * The tokens of the section → `[the union of its lines, all facts]`, or a `Disagreement`.
 * Brackets that do not pair give `Odd`, and `faults/brackets.ts` then finds them.
 */
export type ReadPatterns<Tokens, Aliases, Facts> = ReadRows<
  `${Tokens & string}${LastRow}`,
  Aliases,
  [Facts, never, never, never, null, false, never]
>;

/** Walks one row of the text at a time, as the compiler limits each loop but not loops within loops. */
type ReadRows<Tokens, Aliases, State> = State extends
  [infer Facts, infer Sure, infer Seen, infer Last, infer Stack, infer Skips, infer Lines]
  ? Tokens extends `${infer Row}\t\n${infer Rest}`
    ? ReadRows<Rest, Aliases, Walk<Row, Aliases, Facts, Sure, Seen, Last, Stack, Skips, Lines>>
  : [Lines, Facts]
  : State extends Disagreement<infer HasValueHere, infer Row extends string>
    ? Disagreement<HasValueHere, `${Row}\t\n${Tokens & string}`>
  : Odd;

/**
 * `Sure` and `Seen` are the names of the current sequence, and `Last` those of its latest part, which `...` would
 * repeat (`null` at its start, `"..."` after a repeat). `Skips`: the next token is an option's placeholder.
 */
type Walk<Row, Aliases, Facts, Sure, Seen, Last, Stack, Skips, Lines> = Row extends `${infer Token}\n${infer Rest}`
  ? Skips extends true | string
    ? [Skips, Token] extends [SurplusValue, string] | [true | `\t!${string}`, NoPlaceholder]
      ? Odd extends Facts ? Odd : Disagreement<Skips extends SurplusValue ? true : false, Row>
    : Walk<Skip<Row, Rest, Skips, Token>, Aliases, Facts, Sure, Seen, Last, Stack, SkipsLeft<Skips>, Lines>
  : Token extends Opening ? Stack extends { 0: "[" | "(" } ? Odd
    : Walk<Rest, Aliases, Facts, never, never, null, Root, false, Lines | EndLine<Stack, Sure, Seen, Last>>
  : Token extends "[" | "("
    ? Walk<Rest, Aliases, Facts, never, never, null, Group<Token, unknown, never, Sure, Seen, Stack>, false, Lines>
  : Token extends "]" | ")" | "|"
    ? Stack extends Group<infer Bracket, infer InAll, infer InAny, infer OuterSure, infer OuterSeen, infer Outer>
      ? Token extends "|" ? Walk<
          Rest,
          Aliases,
          Facts,
          never,
          never,
          null,
          Group<Bracket, Meet<InAll, Sure, Last>, InAny | Seen, OuterSure, OuterSeen, Outer>,
          false,
          Lines
        >
      : Bracket extends (Token extends "]" ? "[" : "(") ? Walk<
          Rest,
          Aliases,
          Facts | Fact<"repeatable", OuterSeen & (InAny | Seen)>,
          Bracket extends "(" ? OuterSure | Meet<InAll, Sure, Last> & (InAny | Seen) : OuterSure,
          OuterSeen | InAny | Seen,
          InAny | Seen,
          Outer,
          false,
          Lines
        >
      : Odd
    : Odd
  : Token extends "..." ? null extends Last ? Odd : "..." extends Last ? Odd
    : Walk<Rest, Aliases, Facts | Fact<"repeatable", Last>, Sure, Seen, "...", Stack, false, Lines>
  : ReadAtom<Token, Aliases, Facts> extends [infer Names, infer News, infer HasPlaceholder] ? Walk<
      Rest,
      Aliases,
      Facts | News | Fact<"repeatable", Names & Seen>,
      Sure | Names,
      Seen | Names,
      Names,
      Stack,
      HasPlaceholder,
      Lines
    >
  : Odd
  : [Facts, Sure, Seen, Last, Stack, Skips, Lines];

/** The tokens that cannot stand for an option's value. */
type NoPlaceholder = "--" | "[" | "]" | "(" | ")" | Opening;

/** What is left of a row after an option's placeholder: any one token, or the `<host>` or `[<host>]` that is expected. */
type Skip<Row, Rest, Skips, Token extends string> = Skips extends `\t${infer Mark}${string}`
  ? Mark extends "!" ? Rest : IsArgumentName<Token> extends true ? Rest : Row
  : Skips extends string ? Row extends `[\n${Skips}\n]\n${infer Beyond}` ? Beyond
    : Row extends `${Skips}\n${string}` ? Rest
      // The brackets may go on in the next row.
    : Row extends "[\n" | `[\n${Skips}\n` ? `...\n...\n`
    : Row
  : Rest;

/** `"\t!?"` → `"\t?"` → `false` */
type SkipsLeft<Skips> = Skips extends `\t${infer _}${infer Marks}` ? Marks extends "" ? false : `\t${Marks}` : false;

/** `"<x>"` → `["<x>", never, false]`, in the form that `ReadOptions` gives */
type ReadAtom<Token, Aliases, Facts> = Token extends "options" ? [Shortcut, never, false]
  : Token extends "-" | "--" ? [Token, never, false]
  : Token extends `-${string}` ? ReadOptions<Token, Aliases, Facts>
  : [Token, never, false];

/** `"a" | "b", "b"` → `"b"`: the names in all alternatives so far. An empty one adds nothing, as in docopt. */
type Meet<InAll, Sure, Last> = null extends Last ? InAll : InAll & Sure;

/** The line that has just ended. Before the first there is no stack, and so no line. */
type EndLine<Stack, Sure, Seen, Last> = Stack extends
  Group<unknown, infer InAll, infer InAny, unknown, unknown, unknown>
  ? Line<Meet<InAll, Sure, Last> & (InAny | Seen), InAny | Seen>
  : never;
