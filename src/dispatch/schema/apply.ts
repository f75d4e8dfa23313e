import { escapeControls, quote } from "../../text/quote.ts";
import { redact } from "./redact.ts";
import { isStandardSchema, type Issue, type LoadedSchema, type StandardSchema } from "./standard_schema.ts";
import { withoutAbsentFields } from "./zod_absent.ts";
import { zodShape, zodTakesAbsent } from "./zod_shape.ts";

type Values = Record<string, unknown>;

/** One value that a schema rejected. */
export interface ValidationIssue {
  /** One line that names the element as the user knows it, and says what is wrong. It is safe to print. */
  readonly message: string;
  /** The rejected word, if the value was one word and may be printed. */
  readonly word: string | undefined;
  /** The flat name of the element. It is `undefined` for a rule across several values. */
  readonly name: string | undefined;
}

/** What messages must know of one element. */
export interface Field {
  /** Names it as the user knows it. */
  label: string;
  /** Its items as they were given, if the schema gets numbers for them: `"2s"` for 2000. A count has none. */
  numerals?: readonly unknown[];
  /** Its words, if no message may hold them. */
  secrets: readonly string[];
}

/** Replaces `values` with the schema's output, and gives the issues. */
export async function applySchema(
  schema: LoadedSchema,
  values: Values,
  fields: ReadonlyMap<string, Field>,
): Promise<ValidationIssue[]> {
  const input = { ...values };
  const issues: ValidationIssue[] = [];

  const report = ({ message, path = [] }: Issue, ...within: string[]) => {
    const [name, index] = [...within, ...path.map((part) => typeof part === "object" ? part.key : part)];
    const field = fields.get(String(name));
    const { subject, word } = field ? subjectOf(field, input[String(name)], index) : { subject: "", word: undefined };
    const secrets = [...fields.values()].flatMap(({ secrets }) => secrets);
    issues.push({ message: subject + escapeControls(redact(message, secrets)), word, name: field && String(name) });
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
      // Other libraries do not tell whether a field has a default. "undefined" or NaN is a coercion, and not a default.
      const isCoerced = isAbsent && !takesAbsent && (verdict.value === "undefined" || Number.isNaN(verdict.value));
      if (!isCoerced) values[name] = verdict.value;
    } else if (!isAbsent || takesAbsent) verdict.issues.forEach((issue) => report(issue, name));
  }
  return issues;
}

/** `index` is that of an item: of the list that was typed, or of one that the schema made of a single word. For a map it is a key. */
function subjectOf(
  { label, numerals, secrets }: Field,
  given: unknown,
  index: unknown,
): { subject: string; word?: string } {
  const isList = Array.isArray(given);
  if (!isList && typeof given === "object") {
    const key = index === undefined || secrets.length ? "" : `key ${quote(String(index))} of `;
    return { subject: `invalid ${key}${label}: ` };
  }
  const value: unknown = isList ? given[Number(index)] : given;
  const typed = typeof value === "number" ? numerals?.[isList ? Number(index) : 0] : value;
  const word = typeof typed === "string" && !secrets.length ? typed : undefined;
  const item = typeof index === "number" && (!isList || word === undefined) ? `item ${index + 1} of ` : "";
  return { subject: `invalid ${item}${label}${word === undefined ? "" : ` ${quote(word)}`}: `, word };
}

/** A zod object is given only its own fields, less those that are absent and have no default. */
function validateObject(schema: StandardSchema, input: Values): ReturnType<StandardSchema["~standard"]["validate"]> {
  const shape = zodShape(schema);
  const present = Object.entries(input).filter(([name, value]) =>
    value !== undefined && (!shape || Object.hasOwn(shape, name))
  );
  return withoutAbsentFields(schema, () => input)["~standard"].validate(Object.fromEntries(present));
}
