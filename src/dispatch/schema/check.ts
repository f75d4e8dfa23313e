import { quote } from "../../text/quote.ts";
import { didYouMean, suggest } from "../../text/suggest.ts";
import { UsageSyntaxError } from "../../usage/syntax_error.ts";
import { isLoader, isStandardSchema, type Schema } from "./standard_schema.ts";
import { zodShape } from "./zod_shape.ts";

/** Throws unless each field of a schema is a schema or its loader, and names an element. `owner` is for the message. */
export function checkSchema(schema: Schema, names: readonly string[], owner: string): void {
  if (typeof schema === "function" && !isLoader(schema) && !isStandardSchema(schema)) {
    throw new UsageSyntaxError(`the function for the schema of ${owner} must take no argument`);
  }
  const fields = isStandardSchema(schema) ? zodShape(schema, false) : schema;
  for (const [key, field] of Object.entries(fields ?? {})) {
    const problem = !names.includes(key)
      ? `names nothing in the usage text${didYouMean(suggest(key, names))}`
      : !isStandardSchema(field) && !isLoader(field) && "is not a Standard Schema";
    if (problem) throw new UsageSyntaxError(`${quote(key)} in the schema of ${owner} ${problem}`);
  }
}
