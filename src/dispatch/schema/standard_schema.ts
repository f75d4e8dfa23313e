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
export type Schema = StandardSchema | { readonly [name: string]: StandardSchema };

export function isStandardSchema(value: unknown): value is StandardSchema {
  return typeof (value as StandardSchema | undefined)?.["~standard"]?.validate === "function";
}
