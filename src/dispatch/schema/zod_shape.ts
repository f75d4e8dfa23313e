// Standard Schema cannot say whether a schema has a default, or which fields an object has. zod's definitions can.
import type { StandardSchema } from "./standard_schema.ts";

export type Shape = Record<string, StandardSchema>;

/** A zod 4 schema has `_zod`; a zod 3 schema has only `_def`. */
export interface Zod extends StandardSchema {
  _zod?: { def: Definition; optin?: string };
  _def?: Definition;
}

export interface Definition {
  /** A kind's name in zod 4. In zod 3, what a brand wraps. */
  type?: string | Zod;
  typeName?: string;
  shape?: Shape | (() => Shape);
  in?: Zod;
  out?: Zod;
  schema?: Zod;
  innerType?: Zod;
  getter?: () => Zod;
  options?: Zod[];
  optionsMap?: Map<unknown, Zod>;
  discriminator?: string;
  transform?: Transform;
  effect?: { type: string; transform: Transform };
}

export type Transform = (...args: unknown[]) => unknown;

export function definitionOf({ _zod, _def }: Zod): Definition {
  return _zod?.def ?? _def ?? {};
}

/** Where a pipe, a refinement or another wrapper keeps the schema that sees the input. */
export function innerKey(definition: Definition): "in" | "schema" | "innerType" | "type" | undefined {
  if (definition.typeName === "ZodBranded") return "type";
  return (["in", "schema", "innerType"] as const).find((key) => definition[key]);
}

/** zod 4's `preprocess`: a pipe that opens with a bare transform. */
export function opensWithTransform(definition: Definition): boolean {
  return !!definition.in && definitionOf(definition.in).type === "transform";
}

/** Whether a zod schema is meant to be given `undefined`. Nothing for a schema of another library. */
export function zodTakesAbsent(schema: Zod): boolean | undefined {
  if (!schema._zod && !schema._def) return undefined;
  const definition = definitionOf(schema);
  const { type, typeName, out, getter, options } = definition;
  // A bare transform takes anything, so what follows it decides.
  if (definition.in) return zodTakesAbsent(opensWithTransform(definition) ? out! : definition.in);
  if (getter) return zodTakesAbsent(getter());
  if (options) return options.some(zodTakesAbsent);
  if (schema._zod) return type !== "transform" && !!schema._zod.optin;
  const key = innerKey(definition);
  return ["ZodDefault", "ZodOptional", "ZodCatch"].includes(typeName!) ||
    !!key && zodTakesAbsent(definition[key] as Zod);
}

/** The fields of a zod object, also under wrappers. What `lazy` wraps may not exist until the schema is `inUse`. */
export function zodShape(schema: Zod, inUse = true): Shape | undefined {
  const definition = definitionOf(schema);
  const { shape, getter } = definition;
  if (getter) return inUse ? zodShape(getter()) : undefined;
  const key = innerKey(definition);
  if (key) return zodShape(definition[key] as Zod, inUse);
  return typeof shape === "function" ? shape() : shape;
}
