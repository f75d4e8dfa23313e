// What the reader learns is one union of strings, as asking whether a union has a string costs almost nothing.

/** `"valued", "--speed"` → `"valued\t--speed"`. No tab survives in a text, so none is in a name. */
export type Fact<Kind extends FactKind, Subject> = `${Kind}\t${Subject & string}`;

/** `"alias", "-s", "--speed"` → `"alias\t-s\t--speed"` */
export type Pair<Kind extends PairKind, Key, Value> = `${Kind}\t${Key & string}\t${Value & string}`;

type FactKind =
  | "known" // a spelling or an argument that has been met
  | "described"
  | "valued"
  | "optional value"
  | "negatable"
  | "dotted" // its description ends in `...`
  | "repeatable"
  | "numeric"
  | "formatted"
  | "reshaped" // it is a list by its separator, a map, or a tuple
  | "separated"
  | "map"
  | "preset"
  | "doubtful" // some description may as well be prose; it has no subject
  | "default"
  | "env";

type PairKind = "alias" | "choice" | "follower" | "words" | "further" | "tagged";

/** Stands among the facts, or among the tokens, where the text is too odd to be sure of its types. */
export type Odd = "\0";

/** `"described\t-a" | "known\t-b", "described"` → `"-a"` */
export type Subjects<Facts, Kind extends FactKind> = Facts extends `${Kind}\t${infer Subject}` ? Subject : never;

/** `"choice\t-a\tx" | "choice\t-a\ty", "choice"` → `{ "-a": "x" | "y" }` */
export type Table<Facts, Kind extends PairKind> = {
  [Each in Facts & string as Each extends `${Kind}\t${infer Key}\t${string}` ? Key : never]: Each extends
    `${Kind}\t${string}\t${infer Value}` ? Value
    : never;
};
