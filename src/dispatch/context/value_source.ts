import { convertedValue } from "../../match/convert.ts";
import { type Origins, sourceOf } from "../../match/sources/origins.ts";
import type { SharedOptions } from "../../match/sources/shared.ts";
import type { Element } from "../../usage/grammar.ts";
import type { ValueSource } from "../api/context.ts";
import type { ParsedUsage } from "../routing/parsed_usage.ts";
import type { Call } from "./call.ts";

/** Where the value of a flat name came from, in `args` or else in `globals`. */
export function sourceIn({ texts, matches, values, shared, asked }: Call, name: string): ValueSource | undefined {
  const resolved = texts.map((usage, index) => ({ usage, origins: matches[index]!, values: values[index]! }));
  return findSource(resolved, name, shared, asked);
}

/** One text, with the values that it has given. A schema may have changed them since. */
export interface ResolvedText {
  usage: ParsedUsage;
  origins: Origins;
  values: Record<string, unknown>;
}

/** Looks for a flat name from the innermost of `texts`, which is the last, outwards. */
export function findSource(
  texts: readonly ResolvedText[],
  name: string,
  shared: SharedOptions,
  asked?: ReadonlySet<Element>,
): ValueSource | undefined {
  for (const { usage, origins, values } of texts.toReversed()) {
    const element = usage.grammar.elements[usage.keys.indexOf(name)];
    if (!element) continue;
    if (origins.typed.has(element) && asked?.has(element)) return { kind: "prompt" };
    const source = sourceOf(element, origins);
    if (source) return source;
    const isSchemaDefault = convertedValue(element, origins, {}) === undefined && values[name] !== undefined;
    if (isSchemaDefault) return { kind: "default" };
    // An outer option of the same name is another option, unless the two are shared.
    if (!shared.has(element)) break;
  }
  return undefined;
}
