import type { Match } from "../match/match.ts";
import { didYouMean, suggest } from "../match/suggest.ts";
import { sourceOf } from "../match/values.ts";
import { formatUsage } from "../parser/results.ts";
import { escapeControls, quote } from "../usage/quote.ts";
import { UsageSyntaxError } from "../usage/syntax_error.ts";
import { type Declaration, keysOf } from "./entry.ts";
import type { ValidationError, ValidationIssue } from "./errors.ts";
import type { Call } from "./resolve.ts";
import type { Run } from "./run.ts";
import { isStandardSchema, type Issue, type Schema, type StandardSchema } from "./standard_schema.ts";
import { withZodShape, zodShape, zodTakesAbsent } from "./zod_shape.ts";

type Values = Record<string, unknown>;

/** Throws unless each field of a schema is a schema and names an element. `owner` names the schema in the message. */
export function checkSchema(schema: Schema | undefined, names: readonly string[], owner: () => string): void {
  const fields = isStandardSchema(schema) ? zodShape(schema) : schema;
  for (const [key, field] of Object.entries(fields ?? {})) {
    const problem = !names.includes(key)
      ? `names nothing in the usage text${didYouMean(suggest(key, names))}`
      : !isStandardSchema(field) && "is not a Standard Schema";
    if (problem) throw new UsageSyntaxError(`${quote(key)} in the schema of ${owner()} ${problem}`);
  }
}

/** Puts the global options, then `args`, through their schemas. */
export async function validateCall(
  { tool, context, lookup }: Run,
  { loaded, match, globals }: Call,
  args: Values,
): Promise<ValidationError | undefined> {
  function check(
    declaration: Declaration,
    { bindings }: Match,
    values: Values,
  ): Promise<ValidationIssue[]> | ValidationIssue[] {
    const nameOf = (key: string) => {
      const element = declaration.grammar.elements[keysOf(declaration).indexOf(key)];
      return element && sourceOf(element, bindings, lookup);
    };
    return declaration.schema ? applySchema(declaration.schema, values, nameOf) : [];
  }
  const issues = (globals ? await check(tool.globals!, globals, context.globals) : [])
    .concat(await check(loaded, match, args));
  if (!issues[0]) return undefined;
  const { message, word } = issues[0];
  const usage = formatUsage([match.line]);
  return { kind: "validation", code: "invalid-value", message, word, suggestions: [], issues, usage, exitCode: 2 };
}

/** Replaces `values` with the schema's output, and gives the issues. `nameOf` names a field as the user knows it. */
export async function applySchema(
  schema: Schema,
  values: Values,
  nameOf: (name: string) => string | undefined,
): Promise<ValidationIssue[]> {
  const input = { ...values };
  const issues: ValidationIssue[] = [];

  const report = ({ message, path = [] }: Issue, ...within: string[]) => {
    const [name, index] = [...within, ...path.map((part) => String(typeof part === "object" ? part.key : part))];
    const source = name === undefined ? undefined : nameOf(name);
    const field = source && input[name!];
    const value: unknown = Array.isArray(field) ? field[Number(index)] : field;
    const word = source && typeof value === "string" ? value : undefined;
    const subject = source ? `invalid ${source}${word === undefined ? "" : ` ${quote(word)}`}: ` : "";
    issues.push({ message: subject + escapeControls(message), word, name: source && name });
  };

  if (isStandardSchema(schema)) {
    const verdict = await validateObject(schema, input);
    if (verdict.issues) verdict.issues.forEach((issue) => report(issue));
    else Object.assign(values, verdict.value);
    return issues;
  }
  for (const [name, field] of Object.entries(schema)) {
    const isAbsent = input[name] === undefined;
    const takesAbsent = zodTakesAbsent(field);
    if (isAbsent && takesAbsent === false) continue;
    const verdict = await field["~standard"].validate(input[name]);
    if (!verdict.issues) {
      // With another library, a default shows only in the answer; a coerced `undefined` is none.
      const isCoerced = isAbsent && !takesAbsent && (verdict.value === "undefined" || Number.isNaN(verdict.value));
      if (!isCoerced) values[name] = verdict.value;
    } else if (!isAbsent || takesAbsent) verdict.issues.forEach((issue) => report(issue, name));
  }
  return issues;
}

/** A zod object is given only its own fields, less those that are absent and have no default. */
function validateObject(schema: StandardSchema, input: Values): ReturnType<StandardSchema["~standard"]["validate"]> {
  const shape = zodShape(schema);
  const present = Object.entries(input).filter(([name, value]) =>
    value !== undefined && (!shape || Object.hasOwn(shape, name))
  );
  const fields = Object.entries(shape ?? {}).filter(([name, field]) =>
    input[name] !== undefined || zodTakesAbsent(field)
  );
  return (shape ? withZodShape(schema, Object.fromEntries(fields)) : schema)["~standard"].validate(
    Object.fromEntries(present),
  );
}
