import { escapeControls, quote } from "../../usage/quote.ts";
import { isStandardSchema, type Issue, type Schema, type StandardSchema } from "./standard_schema.ts";
import { withZodShape, zodShape, zodTakesAbsent } from "./zod_shape.ts";

type Values = Record<string, unknown>;

/** One value that a schema refused. */
export interface ValidationIssue {
  /** One line that names the element as the user knows it, safe to print. */
  readonly message: string;
  /** The refused word, if it was one word. */
  readonly word: string | undefined;
  /** The flat name of the element, unless the rule is one across fields. */
  readonly name: string | undefined;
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
