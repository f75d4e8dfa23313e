import type { Fact, Odd, Table } from "./facts.ts";
import type { SpellingOf, TraitFacts, TraitsOf } from "./option_word.ts";
import type { LowerAscii } from "./strings.ts";

/**
 * An option's token in a pattern. `"-am"` → `["-a" | "-m", new facts, true]`: the names, what the token
 * says of them, and whether the next token is its placeholder, or which one it may be.
 */
export type ReadOptions<Token, Aliases, Facts> = SpellingOf<Token> extends infer Spelling
  ? Spelling extends `--${string}`
    ? ReadOption<Spelling, NameOf<Spelling, Aliases, Facts>, TraitsOf<Token>, Facts, never>
  : Spelling extends `-${infer Letters}` ? ReadStack<Letters, TraitsOf<Token>, Aliases, Facts>
  : never
  : never;

/** `"-s"` → `"--speed"`; `"--no-color"` → `"--color"` */
type NameOf<Spelling, Aliases, Facts> = (Spelling extends keyof Aliases ? Aliases[Spelling] : Spelling) extends
  infer Name
  ? Name extends `--no-${infer Stem}` ? Fact<"negatable", `--${Stem}`> extends Facts ? `--${Stem}` : Name : Name
  : never;

/** `Stacked` are the names before this one in its token. */
type ReadOption<Spelling, Name, Traits, Facts, Stacked> = [
  Stacked | Name,
  | Fact<"known", Spelling>
  | Fact<"repeatable", Name & Stacked>
  | TraitFacts<Traits, Name, Facts>
  | ("negatable" extends Traits ? Fact<"valued", Name> extends Facts ? Odd : Spelling extends Name ? never : Odd
    : never),
  Fact<"valued", Name> extends Facts
    ? Fact<"reshaped", Name> extends Facts ? SkipsOfTuple<Name, Traits, Facts> : SkipsOf<Name, Traits, Facts>
    : "valued" extends Traits ? Fact<"known", Spelling> extends Facts ? SurplusValue : false
    : false,
];

/** In the place of what to skip: the option has a value here, but had none where it was first met. */
export type SurplusValue = "\n";

/** `"\t!??"` skips any one token, and then up to two names of arguments. */
type SkipsOfTuple<Name, Traits, Facts, Further = Table<Facts, "further">> = Name extends keyof Further
  ? `\t${"valued" extends Traits ? "" : "!"}${Further[Name] & string}`
  : SkipsOf<Name, Traits, Facts>;

type SkipsOf<Name, Traits, Facts> = "valued" extends Traits ? false
  : Fact<"optional value", Name> extends Facts ? FollowerOf<Name, Facts>
  : true;

/** `"--host"`, described as `--host [<host>]` → `"<host>"`; any other → `false` */
type FollowerOf<Name, Facts, Followers = Table<Facts, "follower">> = Name extends keyof Followers ? Followers[Name]
  : false;

/** `"--speed"` → `true`; a flag, or an option whose value is optional → `false` */
type NeedsValue<Name, Facts> = Fact<"valued", Name> extends Facts
  ? Fact<"optional value", Name> extends Facts ? false : true
  : false;

/** `"amMSG"` → `-a` and `-m`: an option with a value ends the stack. */
type ReadStack<Letters, Traits, Aliases, Facts, Stacked = never, Twice = never> = Letters extends
  `${infer Letter}${infer Rest}` ? NameOf<`-${Letter}`, Aliases, Facts> extends infer Name
    // Compilers differ on what one character is outside ASCII.
    ? Lowercase<Letter> extends Exclude<LowerAscii, "-">
      ? Rest extends "" ? WithFacts<ReadOption<`-${Letter}`, Name, Traits, Facts, Stacked>, Twice>
      : NeedsValue<Name, Facts> extends true ? [Stacked | Name, Twice | Fact<"repeatable", Name & Stacked>, false]
      : ReadStack<
        Rest,
        Traits,
        Aliases,
        Facts,
        Stacked | Name,
        Twice | Fact<"repeatable", Name & Stacked> | Fact<"known", `-${Letter}`>
      >
    : [never, Odd, false]
  : never
  : [never, Odd, false];

/** Adds facts to what `ReadOption` gives. */
type WithFacts<Read, More> = Read extends [infer Names, infer Facts, infer Skips] ? [Names, Facts | More, Skips]
  : never;
