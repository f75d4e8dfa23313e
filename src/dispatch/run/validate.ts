import { labelOf } from "../../match/explain.ts";
import type { Origins } from "../../match/values.ts";
import { formatUsage } from "../../parser/results.ts";
import { USAGE_EXIT_CODE, type ValidationError } from "../api/errors.ts";
import { keysOf, type ParsedUsage, viewOf } from "../routing/parsed_usage.ts";
import { applySchema, type ValidationIssue } from "../schema/apply.ts";
import type { MatchedCommand } from "./attempt.ts";

type Values = Record<string, unknown>;

/** What a handler is given, by flat name. */
export interface CallValues {
  args: Values;
  globals: Values;
}

export function valuesOf({ line, match, inherited }: MatchedCommand): CallValues {
  const parts = line.inherited.map(({ usage }, index) => viewOf(usage, inherited[index]!.values));
  return { args: viewOf(line.own.usage, match.values), globals: Object.assign({}, ...parts) };
}

/** Puts the global options, then `args`, through their schemas, whose output replaces them. */
export async function validateCall(call: MatchedCommand, values: CallValues): Promise<ValidationError | undefined> {
  const { line, match } = call;
  const issues: ValidationIssue[] = [];
  for (const [index, { usage }] of line.inherited.entries()) {
    const inherited = call.inherited[index]!;
    const own = viewOf(usage, inherited.values);
    issues.push(...await validatePart(usage, inherited, own));
    Object.assign(values.globals, own);
  }
  if (line.own.usage.schema) issues.push(...await validatePart(line.own.usage, match, values.args));
  if (!issues[0]) return undefined;
  const { message, word } = issues[0];
  const usage = formatUsage([match.line]);
  const exitCode = USAGE_EXIT_CODE;
  return { kind: "validation", code: "invalid-value", message, word, suggestions: [], issues, usage, exitCode };
}

/** Replaces the `values` of one text with its schema's output, and gives the issues. */
export function validatePart(
  usage: ParsedUsage,
  origins: Origins,
  values: Values,
): Promise<ValidationIssue[]> | ValidationIssue[] {
  const labelFor = (key: string) => {
    const element = usage.grammar.elements[keysOf(usage).indexOf(key)];
    return element && labelOf(element, origins);
  };
  return usage.schema ? applySchema(usage.schema, values, labelFor) : [];
}
