import { labelOf } from "../../match/explain.ts";
import type { Origins } from "../../match/values.ts";
import { formatUsage } from "../../parser/results.ts";
import { USAGE_EXIT_CODE, type ValidationError } from "../api/errors.ts";
import { helpFor } from "../help/pointer.ts";
import type { App } from "../routing/app.ts";
import { keysOf, type ParsedUsage, viewOf } from "../routing/parsed_usage.ts";
import { applySchema, type Field, type ValidationIssue } from "../schema/apply.ts";
import type { MatchedCommand } from "./attempt.ts";
import { type CallValues, sourceIn } from "./call_values.ts";

type Values = Record<string, unknown>;

/** Puts the inherited options, then `args`, through their schemas, whose output replaces them. */
export async function validateCall(
  app: App,
  call: MatchedCommand,
  values: CallValues,
): Promise<ValidationError | undefined> {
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
  const { message, word, name } = issues[0];
  const about = name !== undefined && sourceIn(call, values, name)?.kind === "config"
    ? { usage: "" }
    : { usage: formatUsage([match.fit.line]), helpCommand: helpFor(app, line.candidate) };
  return {
    kind: "validation",
    code: "invalid-value",
    message,
    word,
    suggestions: [],
    issues,
    ...about,
    exitCode: USAGE_EXIT_CODE,
  };
}

/** Replaces the `values` of one text with its schema's output, and gives the issues. */
export function validatePart(
  usage: ParsedUsage,
  origins: Origins,
  values: Values,
): Promise<ValidationIssue[]> | ValidationIssue[] {
  if (!usage.schema) return [];
  const keys = keysOf(usage);
  const fields = usage.grammar.elements.map((element, index): [string, Field] => {
    const supplied = origins.supplied.get(element);
    // A variable may hold a password, and a message may be on its way to a public log.
    const isPrivate = element.secret || supplied?.kind === "env";
    const words = isPrivate ? origins.typed.get(element)?.values ?? supplied?.words ?? [] : [];
    const secrets = words.flatMap((word) =>
      typeof word === "string" ? [word, ...element.type ? [`${Number(word)}`] : []] : []
    );
    return [keys[index]!, { label: labelOf(element, origins), isNumber: !!element.type, secrets }];
  });
  return applySchema(usage.schema, values, new Map(fields));
}
