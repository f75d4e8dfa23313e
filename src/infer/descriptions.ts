import type { Fact, Odd, Pair, Table } from "./facts.ts";
import type { DeeperThan, IndentOf, IsHeading } from "./lines.ts";
import type { TraitFacts } from "./option_word.ts";
import type { FurtherPlaceholders, Prose, ReadArgumentSignature, ReadOptionSignature } from "./signature.ts";
import type { Before, Containing, IsAtLeastAsLong, StartsLowerCase, TrimStart } from "./strings.ts";
import type { ReadTags } from "./tags.ts";

/**
 * The description that is being read. Its prose starts as far from the end of `proseLine` as `firstProse` is long.
 * A second description of an element has no name, so its tags say nothing.
 */
type Open = [name: string, indent: string, proseLine: string, firstProse: string, prose: string, firstLine: string];

/** Among the facts, it has the doubtful descriptions passed over. */
type FirstRound = "first round";

/** Doubtful descriptions count only after all the others, so a text that has one is read twice. */
export type ReadAllDescriptions<Above, Below, Margin, Tokens, Known = FirstRound> =
  ReadDescriptions<Below, Margin, Tokens, ReadDescriptions<Above, Margin, Tokens, Known>> extends infer Facts
    ? Fact<"doubtful", ""> extends Facts
      ? ReadAllDescriptions<Above, Below, Margin, Tokens, Exclude<Facts, FirstRound | Fact<"doubtful", "">>>
    : Facts
    : never;

/** `"-s --speed=<kn>  Knots [default: 10]\n"` → the facts that `--speed` has an alias, a value and a default */
type ReadDescriptions<Text, Margin, Tokens, Facts, Current = null, Above = ""> = Text extends
  `${infer Line}\n${infer Rest}` ? Line extends "" ? ReadDescriptions<Rest, Margin, Tokens, Facts, Current, "">
  : ReadLine<Line, TrimStart<Line> & string, Margin, Tokens, Facts, Current, Above> extends [infer NewFacts, infer Next]
    ? ReadDescriptions<Rest, Margin, Tokens, NewFacts, Next, Line>
  : never
  : Facts | Close<Current>;

/** Gives the facts and the open description after one more line. */
type ReadLine<Line, Text extends string, Margin, Tokens, Facts, Current, Above> = (
  Above extends `${string}\\` ? Prose : SignatureOf<Text, IsDeeper<Line, Current>, Tokens>
) extends infer Signature
  ? Current extends Open
    ? Continues<Line, Text, Signature, Current, Margin, Above> extends true ? [Facts, Append<Current, Line, Text>]
    : Start<Signature, Line, Text, Facts | Close<Current>>
  : Signature extends [unknown, unknown, unknown, infer Rest]
    ? IsDoubtful<Text, Above, Facts> extends true
      ? [Facts | Fact<"doubtful", "">, ["", IndentOf<Line, Text>, Line, Rest, Rest, Line]]
    : Start<Signature, Line, Text, Facts>
  : [Facts, null]
  : never;

/** `"--head and more"` below `"Nothing is pushed with"` → `true` */
type IsDoubtful<Text, Above, Facts> = Text extends Containing<"  "> ? false
  : Above extends "" ? false
  : [Text, FirstRound] extends [`-${string}`, Facts] ? IsHeading<TrimStart<Above> & string> extends true ? false : true
  : false;

/** `"    x"` under a description that is indented by two → `true` */
type IsDeeper<Line, Current> = Current extends Open ? Line extends DeeperThan<Current[1]> ? true : false : false;

/** `"Options: -a  All"` → the signature of `-a` */
type SignatureOf<Text extends string, Deeper, Tokens> = Text extends `-${string}` ? ReadOptionSignature<Text>
  : Deeper extends true ? Prose
  : ReadArgumentSignature<Text> extends infer Signature extends [string, ...unknown[]]
    ? Tokens extends Containing<`\n${Exclude<Signature[0], "OPTIONS">}\n`> ? Signature : SignatureAfterHeading<Text>
  : SignatureAfterHeading<Text>;

/** `"Options: -a"` → the signature of `-a`; a line with no such heading → `Prose` */
type SignatureAfterHeading<Text extends string> = Lowercase<Text> extends Containing<"options:">
  ? ReadOptionSignature<TrimStart<AfterHeading<Text>>>
  : Prose;

/** `"Global options: -a"` → `" -a"` */
type AfterHeading<Text> = Text extends `${infer Head}:${infer Rest}`
  ? Lowercase<Head> extends `${string}options` ? Rest : AfterHeading<Rest>
  : "";

/** Whether a line is more of the open description's prose. */
type Continues<Line, Text extends string, Signature, Current extends Open, Margin, Above> = Line extends
  DeeperThan<Current[1]> ? Signature extends Prose ? true
    // Nothing wraps onto the first line of a paragraph.
  : Above extends "" ? Text extends Containing<"  "> ? false : ReadsAsSentence<Text>
  : IsWrapped<Line, Text, Current>
  : Signature extends Prose ? Above extends "" ? false
    : Text extends `[${string}` ? true
    : Text extends Containing<"  "> ? false
    : IsHeading<Text> extends true ? false
    : Line extends `${Current[1]}${Text}` | DeeperThan<Margin> ? true
    : false
  : false;

/** `"-b again for more"` → `true`; `"--big  Big"`, indented to line up → `false` */
type IsWrapped<Line, Text extends string, Current extends Open> = Text extends Containing<"  ">
  ? Line extends DeeperThan<`${Current[1]}    `> ? ReachesProse<IndentOf<Line, Text>, Current> : false
  : ReadsAsSentence<Text> extends true ? true
  : ReachesProse<IndentOf<Line, Text>, Current>;

/** `"-b again for more"` → `true`; `"--rmi type Remove"` → `false` */
type ReadsAsSentence<Text> = Text extends `${string} ${infer Second} ${infer Third}`
  ? Before<Text, " "> extends Containing<"="> ? false
  : StartsLowerCase<Second> extends true ? StartsLowerCase<Third>
  : false
  : false;

/** Whether an indent is as wide as all that stands before the open description's prose. */
type ReachesProse<Indent extends string, Current extends Open> = Current[3] extends "" ? false
  : IsAtLeastAsLong<`${Indent}${Current[3]}`, Current[2]>;

/** Adds a line to the open description's prose. */
type Append<Current extends Open, Line, Text extends string> = Current[4] extends ""
  ? [Current[0], Current[1], Line, Text, Text, Current[5]]
  : [Current[0], Current[1], Current[2], Current[3], `${Current[4]} ${Text}`, Current[5]];

/** Opens a description, if the line has a signature. */
type Start<Signature, Line, Text, Facts> = Signature extends [infer Name, infer Short, infer Traits, infer Rest]
  ? Fact<"known", Name> extends Facts
    ? [Facts | Alias<Short, Name, Facts> | Extract<Traits, Odd>, ["", IndentOf<Line, Text>, Line, Rest, Rest, Line]]
  : [
    Facts | Alias<Short, Name, Facts> | Declare<Name, Compatible<Traits>, Facts>,
    [Name, IndentOf<Line, Text>, Line, Rest, Rest, Line],
  ]
  : [Facts, null];

/** `"valued" | "negatable"` → `"valued"`: only a flag can be negated. */
type Compatible<Traits> = "valued" extends Traits ? Exclude<Traits, "negatable"> : Traits;

/** `"--speed", "valued"` → the facts that `--speed` is known, is described and has a value */
type Declare<Name, Traits, Facts> =
  | Fact<"known", Name>
  | (Name extends `-${string}` ? Fact<"described", Name> : never)
  | (Traits extends "dotted" ? Fact<Traits, Name>
    : Traits extends `[${infer Placeholder}]` ? Pair<"follower", Name, Placeholder>
    : TraitFacts<Traits, Name, Facts>);

/** `"-s", "--speed"` → the fact that `-s` means `--speed`, unless it means something already */
type Alias<Short, Name, Facts> = Short extends "" | Name ? never
  : Fact<"known", Short> extends Facts ? never
  : Fact<"known", Short> | Pair<"alias", Short, Name>;

/** The facts in the tags of a description that has ended. */
type Close<Current> = Current extends Open ? Current[0] extends "" ? never
  : Current[4] extends Containing<": "> ?
      | Tagged<Current[0], Current[5], Current[4]>
      | (Lowercase<Current[4]> extends Containing<"[words: ">
        ? WithFurtherPlaceholders<Current, ReadTags<Current[4], Current[0]>>
        : ReadTags<Current[4], Current[0]>)
  : never
  : never;

/** Keeps a description for `faults/tags.ts`, if its tags could be at fault. Each fact costs, so no other is kept. */
type Tagged<Name, Line extends string, Prose extends string> = Lowercase<Prose> extends MayContradict
  ? Pair<"tagged", Name, `${Line}\t${Prose}`>
  : never;

type MayContradict = Containing<`[${"default" | "preset" | "type" | "format" | "words"}: `>;

/** The `<y>` of `--point <x> <y>` has been read as prose. That is, unless a gap or a line break stands before it. */
type WithFurtherPlaceholders<Current extends Open, Tags, Counts = Table<Tags, "words">> = Current[0] extends
  keyof Counts & `-${string}`
  ? ` ${Current[2]}` extends `${string}  ${Current[3]}` | ` ${Current[3]}` | `${string}: ${Current[3]}` ? Tags
  : Tags | FurtherPlaceholders<Before<Current[3], "  ">, Current[0], Counts[Current[0]]>
  : Tags;
