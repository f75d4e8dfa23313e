import type { Chars200 } from "../strings.ts";
import type { Balance, Digit, Separator, Split } from "../tags.ts";

/**
 * `"Soil [choices: a b] [default: a]"` → `{ choices: "a b" } & { default: "a" }`. The first of each kind counts.
 * It walks as `ReadTags` does, but keeps the values, which would make the facts of every text cost more.
 */
export type TagValues<Prose, Found = unknown> = Prose extends `${string}[${infer Rest}`
  ? Rest extends `${infer Label}: ${infer Body}`
    ? Lowercase<Label> extends "default" | "env" | "choices" | "type" | "range" | "deprecated" | "preset"
      ? Balance<Body> extends [infer Value, infer Beyond] ? TagValues<Beyond, Add<Found, Lowercase<Label>, Value>>
      : Found
    : Lowercase<Label> extends "format" | "separator" | "words"
      ? Body extends `${infer Value}]${string}` ? TagValues<Rest, Add<Found, Lowercase<Label>, Value>> : Found
    : TagValues<Rest, Found>
  : Found
  : Found;

type Add<Found, Label extends string, Value> = Label extends keyof Found ? Found
  : IsKnown<Label, Value> extends true ? Found & Record<Label, Value>
  : Found;

/** A tag with a value that we do not know, such as `[type: text]`, is prose. */
type IsKnown<Label, Value> = Label extends keyof KnownValues ? Value extends KnownValues[Label] ? true : false
  : Label extends "choices" ? [Choices<Value>] extends [never] ? false : true
  : true;

interface KnownValues {
  type: "integer" | "number";
  format: "key=value" | "duration" | "size" | "url" | "path" | "file" | "directory";
  separator: { [Mark in Separator]: Mark | `${Mark}${Mark}` }[Separator];
  words: `${Digit}${"" | Digit | "0"}`;
}

/** `"a b"` and `"a, b"` → `"a" | "b"` */
export type Choices<List> = Split<List, List extends `${string},${string}` ? "," : " ">;

/** A value that is too long to be read by the character, and so is not judged. */
export type LongValue = `${Chars200}${string}`;
