import type { Element } from "../../usage/grammar.ts";
import { splitText } from "../../usage/items.ts";
import { type FallbackValue, type Lookup, readCount } from "./fallback_value.ts";
import { SOURCES } from "./precedence.ts";

/**
 * Environment variables: a record, or a function that returns a variable's value by name.
 * @internal
 */
export type Environment = Readonly<Record<string, string | undefined>> | ((name: string) => string | undefined);

/** An empty variable counts as unset. */
export function variableIn(env: Environment, name: string): string | undefined {
  const text = typeof env === "function" ? env(name) : env[name];
  // The type is checked because a record inherits `constructor` and its like.
  return text && typeof text === "string" ? text : undefined;
}

/** The variables that an element names in its `[env: …]`, the best first. */
export function variablesOf({ env, furtherEnv = [] }: Pick<Element, "env" | "furtherEnv">): string[] {
  return env ? [env].concat(furtherEnv) : [];
}

/** Looks up the first of an element's variables that is set. */
export function variablesIn(env: Environment = {}): Lookup {
  return (element) => {
    if (!element.env) return undefined;
    for (const name of variablesOf(element)) {
      const text = variableIn(env, name);
      if (text) return { kind: "env", from: name, rank: [SOURCES.variables, 0], ...readVariable(element, text) };
    }
    return undefined;
  };
}

function readVariable(element: Element, text: string): Pick<FallbackValue, "words" | "problem"> {
  const { placeholder, repeatable, separator, wordCount } = element;
  if (!repeatable && !separator && !wordCount) return { words: [text] };
  if (!placeholder) return readCount(text);
  const gap = separator ?? " ";
  return { words: splitText(element, text.replaceAll("\r", gap).replaceAll("\n", gap)) };
}
