// What `apply.ts` does to the values, in types.
import type { FieldLoader, StandardSchema } from "./standard_schema.ts";

/**
 * The type of `Values` after the schema `Fields` has converted them. For example, `{ x: z.coerce.number() }` turns
 * `{ x: string }` into `{ x: number }`, and leaves `{ x: undefined }` as it is.
 * @internal
 */
export type Validated<Values, Fields> = IsSchema<Fields> extends false ? Values
  : Fields extends StandardSchema<infer Input, infer Output>
    ? Apply<Values, ObjectRules<ObjectInput<Input, Fields>, Output, Fields>>
  : Fields extends () => infer Loaded ? Validated<Values, SchemaIn<Awaited<Loaded>, Values>>
  : Apply<Values, { [Name in keyof Fields]: FieldRule<Fields[Name]> }>;

/** A module that exports `schema` → that */
type SchemaIn<Loaded, Values> = Loaded extends { schema: infer Fields }
  ? string extends keyof Values ? Fields : "schema" extends keyof Values ? Loaded : Fields
  : Loaded;

/**
 * Where there is no schema, what follows it may take its place: a context, or a list of middleware.
 * @internal
 */
export type IsSchema<Fields> = [keyof Fields] extends [never] ? [Fields] extends [() => unknown] ? true : false
  : [Fields] extends [readonly unknown[] | { stdout: { write: unknown } }] ? false
  : true;

/** What a schema makes of a value, and whether it is also given an absent one. A lazy one is given no `[]` or `{}` either. */
interface Rule<Output, TakesAbsent> {
  output: Output;
  takesAbsent: TakesAbsent;
}

/** `z.coerce.number().default(1)` → `Rule<number, true>` */
type FieldRule<Field> = Field extends StandardSchema<infer Input, infer Output> ? Rule<
    Output,
    // To zod 4, a coercion's input is `unknown` with or without a default, so only this marker tells.
    Field extends { _zod: object } ? Field extends { _zod: { optin: "optional" | "defaulted" } } ? true : false
      : unknown extends Input ? false
      : undefined extends Input ? true
      : false
  >
  : Field extends () => StandardSchema<unknown, infer Output> | Promise<StandardSchema<unknown, infer Output>>
    ? Rule<Output, "lazy">
  : never;

/** zod's `preprocess` takes anything, so the object behind it says which fields have a default. */
type ObjectInput<Input, Whole> = unknown extends Input
  ? Whole extends { _zod: { def: { out: StandardSchema<infer Inner> } } } ? Inner
  : Whole extends { _def: { schema: StandardSchema<infer Inner> } } ? Inner
  : Input
  : Input;

/** `{ x?: unknown }, { x: number }` → `{ x: Rule<number, true> }` */
type ObjectRules<Input, Output, Whole> = {
  [Name in keyof Output]-?: Rule<
    Output[Name],
    Name extends keyof Input
      ? Partial<Pick<Input, Name>> extends Pick<Input, Name>
        ? Whole extends { _zod: object } ? true : unknown extends Input[Name] ? false : true
      : false
      : true
  >;
};

/** Applies the rules to each usage line by itself, so that narrowing survives. A loose record gains their fields. */
type Apply<Values, Rules> = Values extends unknown
  ? string extends keyof Values ? { [Name in keyof Rules]: Field<string | undefined, Rules[Name]> } & Values
  : {
    [Name in keyof Values | keyof Rules]: Name extends keyof Rules
      ? Field<Name extends keyof Values ? Values[Name] : undefined, Rules[Name]>
      : Values[Name & keyof Values];
  }
  : never;

/** `string | undefined, Rule<number, false>` → `number | undefined` */
type Field<Value, Applied> = Applied extends Rule<infer Output, infer TakesAbsent>
  ? Value extends undefined ? TakesAbsent extends true ? Output : undefined
  : TakesAbsent extends "lazy" ? Value extends readonly unknown[] ? Output | Extract<[], Value>
    : Value extends object ? Output | Record<string, never>
    : Output
  : Output
  : never;

/**
 * A constraint on `Fields`: each of its keys is one of `Values`, and holds a schema.
 * @internal
 */
export type SchemaFor<Values, Fields> = {
  [Key in keyof Fields]: Fields extends StandardSchema<infer Input>
    ? Key extends "~standard" ? StrayKeys<keyof Input, Values> : unknown
    :
      & StrayKeys<Key, Values>
      & Misfit<Fields[Key], NonNullable<Values[Key & keyof Values]>>
      & (StandardSchema | FieldLoader);
};

/** `"sped", { speed: string }` → a type that nothing has, and that says why */
type StrayKeys<Keys, Values> = string extends Keys ? unknown
  : [Keys] extends [keyof Values] ? unknown
  : { error: `the usage text has no "${Exclude<Keys, keyof Values> & string}"` };

/** `z.number(), string` → a type that nothing has. Only zod 4 can be checked: to zod 3, a coercion takes a number. */
type Misfit<Field, Value> = Field extends StandardSchema<infer Input> & { _zod: object }
  // A stray key has no value. With two errors, the compiler would print only `never`.
  ? [Value] extends [never] ? unknown : true extends Overlaps<Input, Value> ? unknown
  : { error: "this schema refuses every value of its element; try z.coerce" }
  : unknown;

/** `"a" | 1, string` → includes `true` */
type Overlaps<Input, Value> = Value extends Input ? true
  : Input extends Value ? true
  : Input | Value extends readonly unknown[] ? true
  : [Value, Input] extends [Record<string, unknown>, Record<string, unknown>] ? true
  : false;
