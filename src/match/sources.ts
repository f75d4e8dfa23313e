// Values that were not typed.
import { splitAtSpaces } from "../text/words.ts";
import type { Element } from "../usage/grammar.ts";
import { readBoolean } from "../usage/strings.ts";

/** Environment variables: a record, or a function that looks one up. */
export type Environment = Readonly<Record<string, string | undefined>> | ((name: string) => string | undefined);

/** An element's value from a variable or a plugin. */
export interface Supplied {
  kind: "env" | "config";
  /** The variable, or the place that the plugin names. */
  from: string;
  /** Of two values that exclude each other, the lower rank wins. A variable has 0. */
  rank: number;
  /** One word, unless the element is a list. `true` is an optional value that was left out. */
  words: readonly (string | true)[];
  /** Where in that place it stands. */
  key?: string;
  /** Why it is refused, if it is used. */
  problem?: string;
}

export type Lookup = (element: Element) => Supplied | undefined;

export const NOTHING_SUPPLIED: Lookup = () => undefined;

export function variablesIn(env: Environment = {}): Lookup {
  return ({ env: name, placeholder, repeatable }) => {
    const text = name && (typeof env === "function" ? env(name) : env[name]);
    // An empty variable is unset, and a record inherits `constructor` and its like.
    if (!text || typeof text !== "string") return undefined;
    return { kind: "env", from: name!, rank: 0, words: placeholder && repeatable ? splitAtSpaces(text) : [text] };
  };
}

/** Whether a value stands for its element being given. `FORCE=0` does not, nor does an empty list. */
export function standsIn({ placeholder, negatable }: Element, supplied: Supplied | undefined): boolean {
  if (!supplied) return false;
  if (supplied.problem || negatable) return true;
  return placeholder ? supplied.words.length > 0 : !isOff(supplied);
}

/** For a flag's value. */
export function isOff({ words }: Supplied): boolean {
  return readBoolean(`${words[0]}`) === false;
}
