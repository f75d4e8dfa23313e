import type { Containing, IsArgumentName, IsUpperCase, Punctuation, Replace } from "./strings.ts";

/** `"--all"` → `"option"`; `"<x>"` → `"argument"`; `"go"` and `"--"` → `"command"` */
export type KindOf<Name extends string> = Name extends "-" | "--" ? "command"
  : Name extends `-${string}` ? "option"
  : IsArgumentName<Name> extends true ? "argument"
  : "command";

/** `"--dry-run"` → `"dryRun"`; `"INPUT_FILE"` → `"inputFile"`; `"-V"` → `"V"`; `"--"` → `""` */
export type CamelCase<Name extends string> = Name extends `-${infer Letter}${infer Rest}`
  ? Rest extends "" ? Letter extends Punctuation | "-" ? "" : Letter
  : Joined<Name extends `--${infer Long}` ? Long : Name>
  : Joined<Name extends `<${infer Inside}>` ? Inside : Name>;

/** `"input file"` → `"inputFile"` */
type Joined<Name> = Uncapitalize<Pascal<Name extends Containing<Punctuation> ? Dashed<Replace<Name, "_", "-">> : Name>>;

/** `"a:b c"` → `"a-b-c"` */
type Dashed<Text, Done extends string = ""> = Text extends Containing<Punctuation>
  ? Text extends `${infer First}${infer Rest}` ? Dashed<Rest, `${Done}${First extends Punctuation ? "-" : First}`>
  : never
  : `${Done}${Text & string}`;

/** `"use-TLS"` → `"UseTls"` */
type Pascal<Text, Done extends string = ""> = Text extends `${infer Word}-${infer Rest}`
  ? Pascal<Rest, `${Done}${Titled<Word>}`>
  : `${Done}${Titled<Text & string>}`;

/** `"TLS"` → `"Tls"`; `"fileName"` → `"FileName"` */
type Titled<Word extends string> = Capitalize<IsUpperCase<Word> extends true ? Lowercase<Word> : Word>;

/** `"--add"` → `"optAdd"`; `"--"` → `""` */
type PrefixedName<Name extends string> = CamelCase<Name> extends "" ? ""
  : `${{ command: "cmd"; argument: "arg"; option: "opt" }[KindOf<Name>]}${Capitalize<CamelCase<Name>>}`;

/** A key and the name of its element. */
type Keyed = [key: string, name: string];

/**
 * `"add" | "--add" | "-v"` → `{ cmdAdd: "add"; optAdd: "--add"; v: "-v" }`
 * @internal
 */
export type FlatKeys<Names> = Unclash<Rekey<KeyBy<Names, "camel">, "prefixed">>;

/** `"add" | "--"`, `"prefixed"` → `{ cmdAdd: "add"; "--": "--" }` */
export type UniqueKeys<Names, Naming> = Unclash<KeyBy<Names, Naming>>;

/** `"--add", "prefixed"` → `["optAdd", "--add"]`. A name with no letter or digit is its own key. */
type KeyBy<Name, Naming> = Name extends string
  ? (Naming extends "camel" ? CamelCase<Name> : Naming extends "prefixed" ? PrefixedName<Name> : Name) extends infer Key
    ? [Key extends "" ? Name : Key, Name]
  : never
  : never;

/** Gives clashing names their docopt spelling, until that changes nothing. */
type Unclash<Pairs> = [Pairs] extends [Rekey<Pairs, "docopt">] ? ByKey<Pairs> : Unclash<Rekey<Pairs, "docopt">>;

/** `["add", "add"] | ["add", "--add"]`, `"prefixed"` → `["cmdAdd", "add"] | ["optAdd", "--add"]` */
type Rekey<Pair, Naming, Owners = ByKey<Pair>> = Pair extends Keyed
  ? Owners extends Record<Pair[0], Pair[1]> ? Pair : KeyBy<Pair[1], Naming>
  : never;

/** `["a", "x"] | ["a", "y"]` → `{ a: "x" | "y" }` */
type ByKey<Pairs> = { [Pair in Extract<Pairs, Keyed> as Pair[0]]: Pair[1] };
