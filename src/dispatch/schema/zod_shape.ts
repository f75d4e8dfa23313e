// Standard Schema cannot say whether a schema has a default, or which fields an object has. zod's definitions can.
import type { StandardSchema } from "./standard_schema.ts";

type Shape = Record<string, StandardSchema>;

/** A zod 4 schema has `_zod`; a zod 3 schema has only `_def`. */
interface Zod extends StandardSchema {
  _zod?: { def: Definition; optin?: string };
  _def?: Definition;
}

interface Definition {
  type?: string;
  typeName?: string;
  out?: Zod;
  shape?: Shape | (() => Shape);
  in?: Zod;
  schema?: Zod;
  innerType?: Zod;
}

/** Where a pipe, a refinement or another wrapper keeps the schema that sees the input. */
function innerKey(definition: Definition): "in" | "schema" | "innerType" | undefined {
  return (["in", "schema", "innerType"] as const).find((key) => definition[key]);
}

/** Whether a zod schema is meant to be given `undefined`. Nothing for a schema of another library. */
export function zodTakesAbsent({ _zod, _def }: Zod): boolean | undefined {
  if (_zod) {
    const { type, in: first, out } = _zod.def;
    // A bare transform takes anything, so what follows it decides.
    if (first) return zodTakesAbsent(first._zod?.def.type === "transform" ? out! : first);
    return type !== "transform" && !!_zod.optin;
  }
  if (!_def) return undefined;
  const key = innerKey(_def);
  return ["ZodDefault", "ZodOptional", "ZodCatch"].includes(_def.typeName!) || !!key && zodTakesAbsent(_def[key]!);
}

/** The fields of a zod object, also under refinements and transforms. */
export function zodShape(schema: Zod): Shape | undefined {
  const definition = schema._zod?.def ?? schema._def ?? {};
  const { shape } = definition;
  const key = innerKey(definition);
  return key ? zodShape(definition[key]!) : typeof shape === "function" ? shape() : shape;
}

/** The same zod object, its refinements included, with other fields. */
export function withZodShape(schema: Zod, shape: Shape): StandardSchema {
  const definition = schema._zod?.def ?? schema._def!;
  const key = innerKey(definition);
  const change = key ? { [key]: withZodShape(definition[key]!, shape) } : { shape: schema._zod ? shape : () => shape };
  return new (schema.constructor as new (definition: object) => StandardSchema)({ ...definition, ...change });
}
