// String helpers. The compiler stops a loop after 1,000 rounds, so each of these is used only within one line.

/** `"  a "` → `"a "` */
export type TrimStart<Text> = Text extends `    ${infer Rest}` ? TrimStart<Rest>
  : Text extends ` ${infer Rest}` ? TrimStart<Rest>
  : Text;

/** `" a \r"` → `" a"` */
export type TrimEnd<Text> = Text extends `${infer Rest}${" " | "\r"}` ? TrimEnd<Rest> : Text;

/** `"a b", " "` → `"a"`; the whole text if it has no such mark */
export type Before<Text, Mark extends string> = Text extends `${infer Head}${Mark}${string}` ? Head : Text;

/** `"ab", "a"` → `"b"` */
export type After<Text, Start> = Text extends `${Start & string}${infer Rest}` ? Rest : "";

/** `"a_b", "_", "-"` → `"a-b"` */
export type Replace<Text, From extends string, To extends string, Done extends string = ""> = Text extends
  `${infer Head}${From}${infer Rest}` ? Replace<Rest, From, To, `${Done}${Head}${To}`>
  : `${Done}${Text & string}`;

/** `"x"` → any text with an `x` in it */
export type Containing<Part extends string> = `${string}${Part}${string}`;

/** `"KEY=VAL"` → `true`; `"Key"` and `"42"` → `false` */
export type IsUpperCase<Word extends string> = Word extends Uppercase<Word>
  ? Word extends Lowercase<Word> ? false : true
  : false;

/** `"use"` → `true` */
export type StartsLowerCase<Word extends string> = Word extends Capitalize<Word> ? false : true;

/** `"Use"` → `true`; `"USE"` → `false` */
export type IsCapitalized<Word extends string> = Word extends Uncapitalize<Word> | Uppercase<Word> ? false : true;

/** `"<file>"` and `"FILE"` → `true` */
export type IsArgumentName<Word extends string> = Word extends `<${string}>` ? true : IsUpperCase<Word>;

/** `"abc", "xy"` → `true` */
export type IsAtLeastAsLong<Text, Other> = Other extends `${Chars8}${infer OtherRest}`
  ? Text extends `${Chars8}${infer Rest}` ? IsAtLeastAsLong<Rest, OtherRest> : false
  : Other extends `${Char}${infer OtherRest}`
    ? Text extends `${Char}${infer Rest}` ? IsAtLeastAsLong<Rest, OtherRest> : false
  : true;

// A placeholder that another follows directly takes one character. The compiler would merge plain `string`s.
type Char = string & Record<never, never>;
type Chars8 = `${Char}${Char}${Char}${Char}${Char}${Char}${Char}${Char}`;
type Chars40 = `${Chars8}${Chars8}${Chars8}${Chars8}${Chars8}`;

/** Takes 200 characters, if another placeholder follows it. */
export type Chars200 = `${Chars40}${Chars40}${Chars40}${Chars40}${Chars40}`;

/** Takes 800 characters, if another placeholder follows it. */
export type Chars800 = `${Chars200}${Chars200}${Chars200}${Chars200}`;

/** The ASCII characters that are neither letters, digits nor `-`. */
export type Punctuation = CharsOf<" !\"#$%&'()*+,./:;<=>?@[\\]^_`{|}~">;

/** The printable ASCII characters, less the capitals. */
export type LowerAscii = Punctuation | CharsOf<"-0123456789abcdefghijklmnopqrstuvwxyz">;

/** `"ab"` → `"a" | "b"` */
type CharsOf<Text, Found = never> = Text extends `${infer First}${infer Rest}` ? CharsOf<Rest, Found | First> : Found;
