import type { ValueSource } from "../api/context.ts";
import { keysOf, viewOf } from "../routing/parsed_usage.ts";
import type { MatchedCommand } from "../select/attempt.ts";

/** What a handler is given, by flat name. */
export interface CallValues {
  args: Record<string, unknown>;
  globals: Record<string, unknown>;
}

export function valuesOf({ line, match, inherited }: MatchedCommand): CallValues {
  const parts = line.inherited.map(({ usage }, index) => viewOf(usage, inherited[index]!.values));
  return { args: viewOf(line.own.usage, match.values), globals: Object.assign({}, ...parts) };
}

/** Looks in the command's own text, then in the inherited ones from the innermost out. */
export function sourceIn(call: MatchedCommand, values: CallValues, name: string): ValueSource | undefined {
  const { line } = call;
  const matches = [...call.inherited, call.match];
  for (const [place, { usage }] of [...[...line.inherited, line.own].entries()].reverse()) {
    const index = keysOf(usage).indexOf(name);
    const element = usage.grammar.elements[index];
    if (!element) continue;
    const match = matches[place]!;
    if (match.typed.has(element)) return { kind: line.asked.has(element) ? "prompt" : "typed" };
    const supplied = match.supplied.get(element);
    if (supplied) return { kind: supplied.kind, from: supplied.from };
    const value = (usage === line.own.usage ? values.args : values.globals)[name];
    const isSchemaDefault = match.values[index] === undefined && value !== undefined;
    if (element.default !== undefined || isSchemaDefault) return { kind: "default" };
    if (!line.twins.has(element)) break;
  }
  return undefined;
}
