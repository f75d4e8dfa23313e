import { labelOf } from "../../match/label.ts";
import { formsOf } from "../../match/secrets.ts";
import type { Origins } from "../../match/sources/origins.ts";
import { itemsOf } from "../../match/values.ts";
import { isNumeric } from "../../usage/allowed.ts";
import type { Element } from "../../usage/grammar.ts";
import { USAGE_EXIT_CODE, type ValidationError } from "../api/errors.ts";
import type { Call, Values } from "../context/call.ts";
import type { RunState } from "../context/run_state.ts";
import { sourceIn } from "../context/value_source.ts";
import type { ParsedUsage } from "../routing/parsed_usage.ts";
import { applySchema, type Field, type ValidationIssue } from "../schema/apply.ts";
import { loadSchema } from "./load_schema.ts";
import { usageOfCall } from "./usage_of_call.ts";

/** Puts the inherited options, then `args`, through their schemas, whose output replaces them. */
export async function validateCall(run: RunState, call: Call): Promise<ValidationError | undefined> {
  const { texts, matches, values } = call;
  const issues: ValidationIssue[] = [];
  // An error that a schema throws may quote a variable's value, so those values count as secrets while the schemas run.
  const { secrets } = run;
  run.secrets = secrets.concat(matches.flatMap(privateForms));
  for (const [index, usage] of texts.entries()) {
    issues.push(...await validatePart(usage, matches[index]!, values[index]!));
    if (index < texts.length - 1) Object.assign(run.context.globals, values[index]);
  }
  run.secrets = secrets;
  if (!issues[0]) return undefined;
  const { message, word, name } = issues[0];
  const about = name !== undefined && sourceIn(call, name)?.kind === "config" ? { usage: "" } : usageOfCall(run, call);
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
export async function validatePart(
  usage: ParsedUsage,
  origins: Origins,
  values: Values,
): Promise<ValidationIssue[]> {
  if (!usage.schema) return [];
  const keys = usage.keys;
  const fields = usage.grammar.elements.map((element, index): [string, Field] => {
    const secrets = isPrivate(element, origins) ? formsOf(element, origins) : [];
    const numerals = isNumeric(element) ? itemsOf(element, origins) : undefined;
    return [keys[index]!, { label: labelOf(element, origins), numerals, secrets }];
  });
  return applySchema(await loadSchema(usage.schema, values, usage.owner!), values, new Map(fields));
}

/** A variable may hold a password, and a message may be on its way to a public log. */
function isPrivate(element: Element, { fallbacks }: Origins): boolean {
  return !!element.secret || fallbacks.get(element)?.kind === "env";
}

function privateForms(origins: Origins): string[] {
  return [...origins.fallbacks.keys()].filter((element) => isPrivate(element, origins)).flatMap((element) =>
    formsOf(element, origins)
  );
}
