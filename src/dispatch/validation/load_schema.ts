import { quote } from "../../text/quote.ts";
import { UsageSyntaxError } from "../../usage/syntax_error.ts";
import { throwCannotLoad } from "../routing/load.ts";
import { checkSchema } from "../schema/check.ts";
import {
  isLoader,
  isStandardSchema,
  type LoadedSchema,
  type Schema,
  type StandardSchema,
} from "../schema/standard_schema.ts";

/** Calls the functions that stand for a schema or its fields. One for a field that has no value is left out instead. */
export async function loadSchema(
  schema: Schema,
  values: Record<string, unknown>,
  owner: string,
): Promise<LoadedSchema> {
  const whole = isLoader(schema) ? await loadWhole(schema, Object.keys(values), owner) : schema;
  if (isStandardSchema(whole)) return whole;
  const fields: [string, StandardSchema][] = [];
  for (const [name, field] of Object.entries(whole)) {
    if (isLoader(field) && !hasValue(values[name])) continue;
    const loaded = isLoader(field) ? await load(field, owner) : field;
    if (!isStandardSchema(loaded)) {
      throw new UsageSyntaxError(`${quote(name)} in the schema of ${owner} does not give a Standard Schema`);
    }
    fields.push([name, loaded]);
  }
  return Object.fromEntries(fields);
}

async function loadWhole(loader: () => unknown, names: readonly string[], owner: string): Promise<Schema> {
  const loaded = await load(loader, owner) as { schema?: unknown } | undefined;
  // A module stands for its `schema`, unless that could be the field of a `--schema`.
  const schema = !isStandardSchema(loaded) && !names.includes("schema") && loaded?.schema || loaded;
  if (!isStandardSchema(schema) && (typeof schema !== "object" || !Object.keys(schema ?? {}).length)) {
    throw new UsageSyntaxError(`the function for the schema of ${owner} gives no schema`);
  }
  checkSchema(schema as Schema, names, owner);
  return schema as Schema;
}

async function load(loader: () => unknown, owner: string): Promise<unknown> {
  try {
    return await loader();
  } catch (cause) {
    throwCannotLoad(`the schema of ${owner}`, cause);
  }
}

/** A list or a map that was not given is empty. */
function hasValue(value: unknown): boolean {
  return typeof value === "object" ? Object.keys(value!).length > 0 : value !== undefined;
}
