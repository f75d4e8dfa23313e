import type { Fact, Odd } from "./facts.ts";
import type { Before, Containing } from "./strings.ts";

/** `"--[no-]x"` → `"--x"`; `"--ink[=<t>]"` → `"--ink"`; `"-w<mm>"` → `"-w"` */
export type SpellingOf<Word> = Word extends `--[no-]${infer Rest}` ? `--${UpToValue<Rest>}`
  : Word extends `-${infer First}${infer Rest}` ? `-${First}${UpToValue<Rest>}`
  : Word;

/** `"ink[=<t>]"` → `"ink"` */
type UpToValue<Text> =
  & (Text extends Containing<"=" | "<"> ? Before<Before<Before<Text, "[=">, "=">, "<"> : Text)
  & string;

/** `"--all"` → `true`; `"->"`, `"---"` and `"-a-b"` → `false` */
export type IsOptionWord<Word> = Word extends `-${string}`
  ? SpellingOf<Word> extends `--${infer Long}` ? Long extends "" | `-${string}` ? false : true
  : SpellingOf<Word> extends "-" | `->${string}` | `-${string}-${string}` ? false
  : true
  : false;

/** `"--ink[=<t>]"` → `"valued" | "optional value"`; `"--[no-]x"` → `"negatable"`; `"-v"` → `never` */
export type TraitsOf<Word> = Word extends SpellingOf<Word> ? never
  : Word extends `--[no-]${infer Rest}` ? Rest extends Containing<"=" | "<"> ? Odd : "negatable"
  : Word extends `${SpellingOf<Word> & string}[=${string}` ? "valued" | "optional value"
  : "valued";

/** `"valued", "--x"` → the fact that `--x` has a value. `Odd` if a negation has a meaning of its own already. */
export type TraitFacts<Traits, Name, Facts> = Traits extends "valued" | "optional value" ? Fact<Traits, Name>
  : Traits extends "negatable"
    ? Name extends `--${infer Stem}`
      ? Fact<"known", `--no-${Stem}`> extends Facts ? Fact<"negatable", Name> extends Facts ? never : Odd
      : Fact<"negatable", Name> | Fact<"known", `--no-${Stem}`>
    : Odd
  : Traits;
