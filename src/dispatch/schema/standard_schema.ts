/** The part of the Standard Schema interface (standardschema.dev) that a router uses. zod's schemas have it. */
export interface StandardSchema<Input = unknown, Output = unknown> {
  /** The property that the standard defines. */
  readonly "~standard": {
    readonly validate: (value: unknown) => Verdict<Output> | Promise<Verdict<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** What a schema says of a value. */
export type Verdict<Output> = { readonly value: Output; readonly issues?: undefined } | {
  readonly issues: readonly Issue[];
};

/** One complaint of a schema. */
export interface Issue {
  /** The schema's own words. */
  readonly message: string;
  /** Where in the value the fault lies. */
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** Schemas by flat name, or one object schema for rules across fields. */
export type LoadedSchema = StandardSchema | { readonly [name: string]: StandardSchema };

/**
 * A schema in any of its forms: an object with a Standard Schema for each flat name, or one object schema. A function
 * that returns a schema when needed may replace one name's schema, or the whole.
 * @opaque
 */
export type Schema = StandardSchema | { readonly [name: string]: StandardSchema | FieldLoader } | (() => object);

/** Gives the schema of one field. */
export type FieldLoader = () => StandardSchema | Promise<StandardSchema>;

/** Some libraries' schemas are functions too, and one that takes a value, such as `Number`, is a mistake. */
export function isLoader(value: unknown): value is () => unknown {
  return typeof value === "function" && !value.length && !isStandardSchema(value);
}

export function isStandardSchema(value: unknown): value is StandardSchema {
  return typeof (value as StandardSchema | undefined)?.["~standard"]?.validate === "function";
}
