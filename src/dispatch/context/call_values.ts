import { convertedValue } from "../../match/convert.ts";
import { type Origins, sourceOf } from "../../match/sources/origins.ts";
import type { SharedOptions } from "../../match/sources/shared.ts";
import type { Environment } from "../../match/sources/variables.ts";
import type { Element } from "../../usage/grammar.ts";
import type { ValueSource } from "../api/context.ts";
import { type ParsedUsage, viewOf } from "../routing/parsed_usage.ts";
import type { MatchedCommand } from "../select/attempt.ts";

/** What a handler is given, by flat name. */
export interface CallValues {
  args: Record<string, unknown>;
  globals: Record<string, unknown>;
}

export function valuesOf({ line, match, inherited }: MatchedCommand, env: Environment): CallValues {
  const parts = line.inherited.map(({ usage }, index) => viewOf(usage, inherited[index]!, env));
  return { args: viewOf(line.own.usage, match, env), globals: Object.assign({}, ...parts) };
}

/** Where the value of a flat name came from, in `args` or else in `globals`. */
export function sourceIn(call: MatchedCommand, values: CallValues, name: string): ValueSource | undefined {
  const { own, inherited, shared, asked } = call.line;
  const texts = inherited.map(({ usage }, index) => ({
    usage,
    origins: call.inherited[index]!,
    values: values.globals,
  }));
  return findSource([...texts, { usage: own.usage, origins: call.match, values: values.args }], name, shared, asked);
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
