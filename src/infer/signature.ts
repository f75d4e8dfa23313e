import type { Fact, Odd, Pair } from "./facts.ts";
import type { IsOptionWord, SpellingOf, TraitsOf } from "./option_word.ts";
import type {
  After,
  Containing,
  IsArgumentName,
  IsCapitalized,
  IsUpperCase,
  Replace,
  StartsLowerCase,
  TrimStart,
} from "./strings.ts";

/** No signature: the line is prose. */
export type Prose = null;

/**
 * `"-o FILE, --out  Where"` → `["--out", "-o", "valued", "Where"]`: the name, the short spelling, the traits and
 * the prose. `Prose` if the text does not start with an option.
 */
export type ReadOptionSignature<Text> = Text extends `${infer Head}  ${infer Tail}`
  ? ReadWords<Separate<Head>, `  ${Tail}`>
  : ReadWords<Separate<Text>, "">;

/** `"-a,-b|-c"` → `"-a, -b | -c"` */
type Separate<Head> = Head extends Containing<",-" | "|-" | "/-">
  ? Replace<Replace<Replace<Head, ",-", ", -">, "|-", " | -">, "/-", " / -">
  : Head;

/** `Last` is what the latest spelling still allows: `"open"` while it has no placeholder. */
type ReadWords<Head, Tail extends string, Long = "", Short = "", Traits = never, Last = "none"> = Head extends ""
  ? Last extends "none" ? Prose : Signature<Long, Short, Traits, Tail>
  : NextWord<Head> extends [infer Word extends string, infer Mark, infer Rest extends string, infer Dots]
    ? IsOptionWord<Word> extends true ? ReadWords<
        Mark extends ":" ? "" : Rest,
        Mark extends ":" ? `${Rest}${Tail}` : Tail,
        Word extends `--${string}` ? Word extends Negation<Long> ? Long : SpellingOf<Word> : Long,
        Word extends `--${string}` ? Short : SpellingOf<Word>,
        // A negatable spelling that is not the name is more than these types follow.
        | Traits
        | Dots
        | TraitsOf<Word>
        | (Word extends Negation<Long> ? Paired : Long extends Negation<SpellingOf<Word>> ? Paired : never)
        | ("negatable" extends Traits ? Word extends `--${string}` ? Odd : never : never),
        "valued" extends TraitsOf<Word> ? "full" : "open"
      >
    : Last extends "none" ? Prose
    : RoleOf<Word, Mark, Rest, Tail, Last> extends infer Role extends "separator" | "valued" | "follower" ? ReadWords<
        Mark extends ":" ? "" : Rest,
        Mark extends ":" ? `${Rest}${Tail}` : Tail,
        Long,
        Short,
        Traits | Dots | (Role extends "follower" ? "valued" | "optional value" | Word : Exclude<Role, "separator">),
        Role extends "separator" ? Last : "full"
      >
    : Signature<Long, Short, Traits, `${Head & string}${Tail}`>
  : never;

/** `"", "-v", never, "  Loud"` → `["-v", "-v", never, "Loud"]` */
type Signature<Long, Short, Traits, Text> = [
  Long extends "" ? Short : Long,
  Short,
  // With a value, the two spellings are no pair.
  "pair" extends Traits ? "valued" extends Traits ? Odd : Exclude<Traits, "pair"> : Traits,
  TrimStart<Text>,
];

/** `"--debug"` → `"--no-debug"` */
type Negation<Spelling> = Spelling extends `--${infer Stem}` ? `--no-${Stem}` : never;

/** The traits of `--debug / --no-debug`. */
type Paired = "negatable" | "pair";

/** What a word that is no option does in a signature: `"|"` → `"separator"`, `"FILE"` → `"valued"`, `"Use"` → `"prose"` */
type RoleOf<Word extends string, Mark, Rest, Tail, Last> = Word extends "" | "=" ? "separator"
  : [Word, Rest] extends ["|" | "/" | "or", `-${string}`] ? "separator"
  : Last extends "full" ? "prose"
  : (Word extends `[${infer Inside}]` ? IsArgumentName<Inside> : false) extends true ? "follower"
  : IsPlaceholder<Mark extends ":" ? `${Word}:` : Word, FirstWord<Rest>, Tail extends "" ? false : true> extends true
    ? "valued"
  : "prose";

/** `"DIR", "Where"` → `true`; `"use", "plenty"` → `false`. `Next` is empty after the last word. */
type IsPlaceholder<Word extends string, Next extends string, GapFollows> = Word extends `<${string}` ? true
  : Word extends `${string}:` | "-" ? false
  : Next extends "" ? GapFollows extends true ? true : Word extends `${string}.` ? false : Not<IsCapitalized<Word>>
  : true extends IsOptionWord<Next> | (Next extends "..." ? true : false) ? Not<IsCapitalized<Word>>
  : IsUpperCase<Word> extends true ? Word extends "A" | "I" ? Not<StartsLowerCase<Next>> : true
  : Word extends Containing<"|" | "="> ? true
  : StartsLowerCase<Word> extends true ? GapFollows extends true ? true : IsCapitalized<Next>
  : false;

/** `true` → `false` */
type Not<Truth> = Truth extends true ? false : true;

/** `"<x>..., more"` → `["<x>", ",", "more", "dotted"]`: the word, its closing mark, the rest, and whether it had dots */
type NextWord<Head> = FirstWord<Head> extends infer Written extends string
  ? (Written extends `${infer Bare}:` ? [Bare, ":"]
    : Written extends `${infer Bare},` ? [Bare, ","]
    : [Written, ""]) extends [infer Bare, infer Mark]
    ? Bare extends `${infer Word}...` ? [Word, Mark, After<Head, `${Written} `>, "dotted"]
    : [Bare, Mark, After<Head, `${Written} `>, never]
  : never
  : never;

/** `"<input file> more"` → `"<input file>"` */
type FirstWord<Head, Done extends string = ""> = Head extends `${infer Piece} ${infer Rest}`
  ? `${Done}${Piece}` extends Containing<"<">
    ? AfterLastAngle<`${Done}${Piece}`> extends Containing<">"> ? `${Done}${Piece}`
    : FirstWord<Rest, `${Done}${Piece} `>
  : Piece
  : `${Done}${Head & string}`;

/** `"<a>=<b"` → `"b"` */
type AfterLastAngle<Text> = Text extends `${string}<${infer Rest}` ? AfterLastAngle<Rest> : Text;

/**
 * `"<y> <z>...", "-p", "3"` → the facts that `-p` names two more placeholders, one `?` for each, and that it repeats.
 * `Odd` if the signature goes on after them, as in `-s W H, --size W H`.
 */
export type FurtherPlaceholders<Head, Name, Count, Marks extends string = "", Named extends 0[] = [0]> =
  NextWord<Head> extends [infer Word extends string, infer Mark, infer Rest, infer Dots]
    ? (`${Named["length"]}` extends Count ? false : IsArgumentName<Word>) extends true ?
        | (Dots extends "dotted" ? Fact<Dots, Name> : never)
        | FurtherPlaceholders<Mark extends ":" ? "" : Rest, Name, Count, `${Marks}?`, [...Named, 0]>
    : Marks extends "" ? never
    : Head extends `${"-" | "|" | "/" | "." | "=" | "," | ":" | "or "}${string}` ? Odd
    : Pair<"further", Name, Marks>
    : never;

/** `"<route>  Way"` → `["<route>", "", never, "Way"]`; a sentence such as `"<route> may be"` → `Prose` */
export type ReadArgumentSignature<Text> = NextWord<Text> extends
  [infer Word extends string, infer Mark, infer Rest extends string, unknown]
  ? IsArgumentName<Word> extends false ? Prose
  : [Mark, StartsLowerCase<Rest>] extends ["" | ",", true] ? Prose
  : [Word, "", never, TrimStart<Rest>]
  : never;
