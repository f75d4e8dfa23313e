import { splitAtSpaces } from "../../text/words.ts";
import type { Element } from "../../usage/grammar.ts";
import { type FallbackValue, type Lookup, readCount } from "./fallback_value.ts";
import { SOURCES } from "./precedence.ts";

/** Environment variables: a record, or a function that looks one up. */
export type Environment = Readonly<Record<string, string | undefined>> | ((name: string) => string | undefined);

/** Looks up the variable that an element names in its `[env: …]`. */
export function variablesIn(env: Environment = {}): Lookup {
  return (element) => {
    const name = element.env;
    const text = name && (typeof env === "function" ? env(name) : env[name]);
    // An empty variable counts as unset. The type is checked because a record inherits `constructor` and its like.
    if (!text || typeof text !== "string") return undefined;
    return { kind: "env", from: name!, rank: [SOURCES.variables, 0], ...readVariable(element, text) };
  };
}

function readVariable({ placeholder, repeatable }: Element, text: string): Pick<FallbackValue, "words" | "problem"> {
  if (!repeatable) return { words: [text] };
  return placeholder ? { words: splitAtSpaces(text.replaceAll("\r", " ").replaceAll("\n", " ")) } : readCount(text);
}
