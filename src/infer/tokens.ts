import type { Odd } from "./facts.ts";
import type { After, Before, Containing } from "./strings.ts";

/** `"[-v]... <a b>"` → `"[\n-v\n]\n...\n<a b>\n"` */
export type Tokenize<Text> = TokenizeSpaced<`${Text & string} `, "">;

type Mark = "[" | "]" | "(" | ")" | "|";

/** Most tokens stand between spaces, so each round first tries a whole word. The text ends in a space. */
type TokenizeSpaced<Text, Done extends string> = Text extends `${infer Word} ${infer Rest}`
  ? Word extends "" ? TokenizeSpaced<Rest, Done>
  : Word extends Containing<Mark | "..."> | Unclosed<Word>
    ? FirstToken<Text> extends infer Token extends string ? TokenizeSpaced<After<Text, Token>, `${Done}${Token}\n`>
    : never
  : TokenizeSpaced<Rest, `${Done}${Word}\n`>
  : Done;

/** Matches `"<input"`, which goes on after its space, but not `"<x>"`. */
type Unclosed<Word> = Word extends `${string}>` ? never : Containing<"<">;

/** `"[-v] "` → `"["`; `"... "` → `"..."`; `"a] "` → `"a"` */
type FirstToken<Text> = Text extends `${infer First extends Mark}${string}` ? First
  : Text extends `...${string}` ? "..."
  : FirstWord<Text>;

/** `"--[no-]x] y"` → `"--[no-]x"`; `"--ink[=<t>]]"` → `"--ink[=<t>]"` */
type FirstWord<Text> = Text extends `-${string}`
  ? (Text extends `--[no-]${infer Rest}` ? PlainWord<Rest, "--[no-]"> : PlainWord<Text>) extends
    infer Word extends string ? Text extends `${Word}[=${infer Value}]${string}` ? `${Word}[=${Value}]` : Word
  : never
  : PlainWord<Text>;

/** `"<a|b>=c|d"` → `"<a|b>=c"` */
type PlainWord<Text, Done extends string = ""> = UpToMark<Before<Text, " ">> extends infer Head extends string
  ? Head extends Containing<"<">
    ? Text extends `${infer Start}<${infer Inside}>${infer Rest}`
      ? Inside extends ` ${string}` | Containing<"        "> ? Odd : PlainWord<Rest, `${Done}${Start}<${Inside}>`>
    : `${Done}${Head}`
  : `${Done}${Head}`
  : never;

/** `"a)...]"` → `"a"` */
type UpToMark<Word> = Word extends Containing<Mark | "...">
  ? Before<Before<Before<Before<Before<Before<Word, "]">, ")">, "|">, "...">, "[">, "(">
  : Word;
