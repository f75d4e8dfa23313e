// What `check_tags.ts` and `apply_tags.ts` throw for.
import type { Fact } from "../facts.ts";
import type { Clean } from "../lines.ts";
import type { Containing, TrimEnd, TrimStart } from "../strings.ts";
import type { Split } from "../tags.ts";
import type { IsBelow, IsNumeric, Refusal } from "./allowed.ts";
import type { AboveLine, Fault } from "./place.ts";
import type { Choices, LongValue, TagValues } from "./tag_values.ts";

/** The faults in the tags of each description that `Each` has kept. `Names` are the elements that usage lines have. */
export type TagFaults<Each, Facts, Names, Usage extends string> = Each extends
  `tagged\t${infer Name}\t${infer Line}\t${infer Prose}`
  ? ProblemOf<Name, Prose, Facts, Names> extends infer Problem
    ? Problem extends string ? Fault<Problem, AboveLine<Clean<Usage>, Line>> : never
  : never
  : never;

type ProblemOf<Name extends string, Prose extends string, Facts, Names> = Fact<"negatable", Name> extends Facts
  ? Name extends Names ? NegatableProblem<Name, TagValues<Prose>> : never
  : Lowercase<Prose> extends HavingRule
    ? Name extends `-${string}`
      ? Fact<"valued", Name> extends Facts ? ValuedProblem<Name, TagValues<Prose>, Facts, Names> : never
    : ValuedProblem<Name, TagValues<Prose>, Facts, Names>
  : never;

type HavingRule = Containing<`[${"choices" | "type" | "format" | "words"}: `>;

/** A default may also name a side of the pair, as click writes it. */
type NegatableProblem<Name extends string, Tags> = Tags extends { default: infer Default extends string }
  ? Default extends LongValue ? never
  : Lowercase<Trim<Default>> extends "1" | "true" | "yes" | "on" | "0" | "false" | "no" | "off" ? never
  : Name extends `--${Default}` | (Default extends `no-${infer Stem}` ? `--${Stem}` : never) ? never
  : `the default of ${Name} must be true or false, not '${Default}'`
  : never;

/** Only a range is judged for an element that no usage line has. */
type ValuedProblem<Name extends string, Tags, Facts, Names> = HasLongValue<Tags> extends true ? never : FirstOf<[
  RangeProblem<Name, Tags>,
  ...(Name extends Names ? [
      `${Name} cannot have ${Clash<Tags, Fact<"optional value", Name> extends Facts ? true : false>}`,
      ChoiceProblem<Name, Tags>,
      Fact<"optional value", Name> extends Facts ? PresetProblem<Name, Tags> : never,
      DefaultProblem<Name, Tags, Repeats<Name, Tags, Facts>>,
    ]
    : []),
]>;

type HasLongValue<Tags> = [Extract<Tags[keyof Tags & ("default" | "preset" | "range")], LongValue>] extends [never]
  ? false
  : true;

type FirstOf<Problems> = Problems extends [infer First, ...infer Others]
  ? [First] extends [never] ? FirstOf<Others> : First
  : never;

type RangeProblem<Name extends string, Tags> = Tags extends { range: infer Range extends string }
  ? IsNumeric<Tags> extends false ? never
  : IsMalformed<Range, Tags extends { format: "duration" | "size" } ? Pick<Tags, "format"> : { type: "number" }> extends
    true ? `the range of ${Name} must be like ${ExampleRange<Tags>}, not '${Range}'`
  : never
  : never;

type ExampleRange<Tags> = Tags extends { format: "duration" } ? "1s..8h"
  : Tags extends { format: "size" } ? "1kB..8MiB"
  : "1..8";

type IsMalformed<Range, Rules> = Range extends Containing<"..." | `..${string}..`> ? true
  : Range extends `${infer Low}..${infer High}` ? Trim<Low> | Trim<High> extends "" ? true
    : [Refusal<Exclude<Trim<Low> | Trim<High>, "">, Rules>] extends [never] ? IsBelow<Trim<High>, Trim<Low>>
    : true
  : true;

type Clash<Tags, IsOptional> = Tags extends { words: string; separator: string }
  ? "both [words: ...] and [separator: ...]"
  : Tags extends { words: string; format: "key=value" } ? "both [words: ...] and [format: key=value]"
  : [Tags, IsOptional] extends [{ words: string }, true] ? "both [words: ...] and a value that may be left out"
  : Tags extends { format: "key=value" }
    ? [IsOptional, "preset" & keyof Tags] extends [true, never]
      ? "[format: key=value] and a value that may be left out, unless it has a [preset: ...]"
    : never
  : Tags extends { type: infer Type extends string; format: infer Format extends string }
    ? `both [type: ${Type}] and [format: ${Format}]`
  : Tags extends { choices: string; format: infer Format extends "path" | "file" | "directory" }
    ? `both [choices: ...] and [format: ${Format}]`
  : never;

/** The choices of a map are those of its values. */
type ChoiceProblem<Name extends string, Tags> = Tags extends { choices: infer List }
  ? [keyof Tags & ("type" | "format")] extends [never] ? never
  : `each choice of ${Name} ${Refusal<
    Choices<List>,
    Omit<Tags, "choices" | (Tags extends { format: "key=value" } ? "format" : never)>
  >}`
  : never;

type PresetProblem<Name extends string, Tags> = Tags extends { preset: infer Preset }
  ? `the preset of ${Name} ${Refusal<Items<Preset, Tags>, Tags>}`
  : never;

/** An option that collects a map may always repeat. */
type Repeats<Name, Tags, Facts> = Fact<"repeatable", Name> extends Facts ? true
  : [Name, Tags] extends [`-${string}`, { format: "key=value" }] ? true
  : false;

/** Spaces divide the default of an element that takes several words, unless it has a separator. */
type DefaultProblem<Name extends string, Tags, IsRepeatable> = Tags extends { default: infer Default extends string }
  ? Tags extends { words: infer Count extends string }
    ? FillsTuples<Default, Count, IsRepeatable> extends true
      ? `the default of ${Name} ${Refusal<Split<Default, " ">, Tags>}`
    : `the default of ${Name} must be ${Count} words, not '${Default}'`
  : `the default of ${Name} ${Refusal<
    [IsRepeatable, "separator" & keyof Tags] extends [true, never] ? Split<Default, " "> : Items<Default, Tags>,
    Tags
  >}`
  : never;

/** `"a, b", { separator: "," }` → `"a" | "b"` */
type Items<Text, Tags> = Tags extends { separator: infer Mark extends string } ? Split<Text, Mark> : Text;

/** `"1 2 3 4", "2", true` → `true` */
type FillsTuples<Text, Count, IsRepeatable, Words extends 0[] = []> = `${Words["length"]}` extends Count
  ? TrimStart<Text> extends "" ? true : IsRepeatable extends true ? FillsTuples<Text, Count, true> : false
  : TrimStart<Text> extends "" ? [Words, IsRepeatable] extends [[], true] ? true : false
  : FillsTuples<TrimStart<Text> extends `${string} ${infer Rest}` ? Rest : "", Count, IsRepeatable, [...Words, 0]>;

type Trim<Text> = TrimStart<TrimEnd<Text>> & string;
