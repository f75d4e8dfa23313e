import type { Fact, Odd, Pair } from "./facts.ts";
import type { Before, Chars200, Chars800, Containing, TrimEnd, TrimStart } from "./strings.ts";

/** `"Soil [choices: a b] [default: a]", "-s"` → the facts of two choices and a default. The first of each kind counts. */
export type ReadTags<Prose, Name, Found = never, Count extends string = ""> = Prose extends `${string}[${infer Rest}`
  ? Count extends `${Chars200}${string}` ? Odd
  : Rest extends `${infer Label}: ${infer Body}`
    ? Lowercase<Label> extends "default" | "env" | "choices" | "type" | "range" | "deprecated" | "preset"
      ? Balance<Body> extends [infer Value, infer Beyond]
        ? ReadTags<Beyond, Name, Found | TagFacts<Lowercase<Label>, Value, Name, Found>, `${Count}.`>
      : Balance<Body> extends Odd ? Odd
      : Found
    : ReadTags<Rest, Name, Found | KeywordFacts<Lowercase<Label>, Body, Name, Found>, `${Count}.`>
  : Found
  : Found;

/** `"a[b]] c"` → `["a[b]", " c"]`. It ends at the last bracket if none balances; with no bracket it is no tag. */
export type Balance<Text, Done extends string = "", Pending extends string = ""> = Text extends
  `${infer Head}]${infer Rest}`
  ? `${Pending}${Head}` extends `${string}[${infer StillOpen}`
    ? Rest extends Containing<"]">
      ? Done extends `${Chars800}${string}` ? Odd : Balance<Rest, `${Done}${Head}]`, StillOpen>
    : [`${Done}${Head}`, Rest]
  : [`${Done}${Head}`, Rest]
  : null;

/** `"default", "1", "-n"` → the fact that `-n` has a default */
type TagFacts<Label, Value, Name, Found> = Label extends "default" | "env" | "preset" ? Fact<Label, Name>
  : Label extends "type" ? Value extends "integer" | "number" ? Fact<"numeric", Name> : never
  : Label extends "range" | "deprecated" ? never
  : [Extract<Found, `choice\t${string}`>] extends [never] ? Value extends `${Chars800}${string}` ? Odd
    : Pair<"choice", Name, Split<Value, Value extends Containing<","> ? "," : " ">>
  : never;

/** `"format", "size] more", "-m"` → the fact that `-m` is a number. With a value that we do not know, there is none. */
type KeywordFacts<Label, Body, Name, Found> = Label extends "format" ? Fact<"formatted", Name> extends Found ? never
  : Body extends `key=value]${string}` ? Fact<"formatted" | "reshaped" | "map", Name>
  : Body extends `${"duration" | "size"}]${string}` ? Fact<"formatted" | "numeric", Name>
  : Body extends `${"url" | "path" | "file" | "directory"}]${string}` ? Fact<"formatted", Name>
  : never
  : Label extends "separator"
    ? Body extends `${infer Mark extends Separator}${infer Rest}`
      ? Rest extends `${"" | Mark}]${string}` ? Fact<"reshaped" | "separated", Name> : never
    : never
  : Label extends "words"
    ? [Extract<Found, `words\t${string}`>] extends [never]
      ? Body extends `${Digit}${"" | Digit | "0"}]${string}`
        ? Fact<"reshaped", Name> | Pair<"words", Name, Before<Body, "]">>
      : never
    : never
  : never;

export type Separator =
  | ","
  | ";"
  | ":"
  | "|"
  | "+"
  | "/"
  | "&"
  | "."
  | "-"
  | "_"
  | "@"
  | "#"
  | "~"
  | "^"
  | "*"
  | "%"
  | "!";
export type Digit = "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

/** `"a, b c,", ","` → `"a" | "b c"` */
export type Split<Text, Mark extends string, Found = never> = Text extends `${infer Head}${Mark}${infer Rest}`
  ? Split<Rest, Mark, Found | TrimStart<TrimEnd<Head>>>
  : Exclude<Found | TrimStart<TrimEnd<Text>>, "">;
