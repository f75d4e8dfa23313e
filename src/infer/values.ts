import type { Fact, Table } from "./facts.ts";
import type { Line } from "./patterns.ts";
import type { Grammar } from "./read_usage.ts";
import type { IsArgumentName } from "./strings.ts";

/**
 * One object type for each usage line. `Keys` maps its keys to the names of elements.
 * @internal
 */
export type View<Read extends Grammar, Keys, Absent> = Members<Read["lines"], Keys, Shapes<Read, Keys, Absent>>;

/** Each line picks, for each key, one of the three types of its `Shape`. */
type Members<Lines, Keys, Types extends Record<keyof Keys, Shape>> = Lines extends Line<infer Sure, infer Possible>
  ? { [Key in keyof Keys]: Types[Key][Presence<Keys[Key], Sure, Possible>] }
  : never;

/** `"go", never, "go" | "-v"` → `"possible"` */
type Presence<Name, Sure, Possible> = Name extends Possible ? Name extends Sure ? "sure" : "possible" : "missing";

/** An element's type on a line that always has it, on one that may, and on one that cannot. */
interface Shape<Sure = unknown, Possible = unknown, Missing = unknown> {
  sure: Sure;
  possible: Possible;
  missing: Missing;
}

/** `{ x: "<x>" }` → `{ x: Shape<string, string | undefined, undefined> }` */
type Shapes<Read extends Grammar, Keys, Absent> = {
  [Key in keyof Keys]: ShapeOf<Keys[Key] & string, Read["facts"], Absent>;
};

/** `"--moored"` → `Shape<true, boolean, false>` */
type ShapeOf<Name extends string, Facts, Absent> = Fact<"negatable", Name> extends Facts
  ? Single<boolean, Name, Facts, Absent>
  : HasValue<Name, Facts> extends true
    ? Fact<"reshaped", Name> extends Facts ? Absent extends null ? WordsShape<Name, Facts> : ConvertedShape<Name, Facts>
    : Fact<"repeatable", Name> extends Facts ? Always<GivenTo<Name, Facts, Absent>[]>
    : Single<GivenTo<Name, Facts, Absent>, Name, Facts, Absent>
  : Fact<"repeatable", Name> extends Facts ? Always<number>
  : Shape<true, boolean, Fact<"env", Name> extends Facts ? boolean : false>;

/** In `args`: `Record<string, string>`, `string[]`, `[number, number]`, or a list of such tuples. */
type ConvertedShape<Name, Facts, Item = GivenTo<Name, Facts, undefined>> = Fact<"map", Name> extends Facts
  ? Always<Record<string, Item>>
  : Fact<"separated", Name> extends Facts ? Always<Item[]>
  : Fact<"repeatable", Name> extends Facts ? Always<Tuple<Item, Name, Table<Facts, "words">>[]>
  : Single<Tuple<Item, Name, Table<Facts, "words">>, Name, Facts, undefined>;

/** In the dictionary, a list or a map is its words as they were typed, and several tuples are one list of words. */
type WordsShape<Name, Facts, Counts = Table<Facts, "words">> = Name extends keyof Counts
  ? Fact<"repeatable", Name> extends Facts ? Always<GivenTo<Name, Facts, null>[]>
  : Single<Tuple<GivenTo<Name, Facts, null>, Name, Counts>, Name, Facts, null>
  : Name extends `-${string}` ? Always<(string | Bare<Name, Facts>)[]>
  : Fact<"repeatable", Name> extends Facts ? Always<string[]>
  : Single<string, Name, Facts, null>;

/** `number, "-p", { "-p": "2" }` → `[number, number]` */
type Tuple<Item, Name, Counts, Done extends unknown[] = []> = `${Done["length"]}` extends Counts[Name & keyof Counts]
  ? Done
  : Tuple<Item, Name, Counts, [...Done, Item]>;

/** `number` → `Shape<number, number, number>` */
type Always<Value> = Shape<Value, Value, Value>;

/** A default, or a variable, gives a value on every line. */
type Single<Value, Name, Facts, Absent> = Fact<"default", Name> extends Facts ? Always<Value>
  : Shape<Value, Value | Absent, Fact<"env", Name> extends Facts ? Value | Absent : Absent>;

/** `"<x>"` and `"--speed"` → `true`; a command or a flag → `false` */
type HasValue<Name extends string, Facts> = Name extends `-${string}`
  ? Fact<"valued", Name> extends Facts ? true : false
  : IsArgumentName<Name>;

/** `"--soil"` → `"clay" | "sand"`; `"--ink"`, whose value is optional → `string | true`. A dictionary has no numbers. */
type GivenTo<Name, Facts, Absent, Choices = Table<Facts, "choice">> =
  // A union that is the whole of an alias would be shown under the alias's name, in hovers and in errors.
  [Absent, Fact<"numeric", Name>] extends [undefined, Facts] ? number | Bare<Name, Facts>
    : Name extends keyof Choices ? Choices[Name] | Bare<Name, Facts>
    : string | Bare<Name, Facts>;

/** `true`, if the option may be typed without its value and has no preset */
type Bare<Name, Facts> = Fact<"optional value", Name> extends Facts ? Fact<"preset", Name> extends Facts ? never : true
  : never;
