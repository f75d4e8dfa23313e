import type { Args } from "./args.ts";
import type { FlatKeys } from "./flat_names.ts";
import type { Line } from "./patterns.ts";
import type { Grammar, ReadUsage } from "./read_usage.ts";
import type { View } from "./values.ts";

/**
 * The {@link Args} of a help text, in which a value is required only if its usage line always has it.
 * @internal
 */
export type ArgsToGive<Usage extends string> = "~types" extends keyof Usage ? Giving<Args<Usage>, never>
  : ReadUsage<Usage> extends infer Read extends Grammar ? ByLine<Read["lines"], Read, FlatKeys<Read["names"]>>
  : Readonly<Record<string, unknown>>;

type ByLine<Lines, Read extends Grammar, Keys> = Lines extends Line<infer Sure> ? Giving<
    View<Grammar<Lines, Read["names"], Read["facts"]>, Keys, undefined>,
    { [Key in keyof Keys]: Keys[Key] extends Exclude<Sure, "--"> ? Key : never }[keyof Keys]
  >
  : never;

/** `{ a: string[]; b: boolean }, "a"` → `{ a: readonly string[]; b?: boolean }` */
type Giving<Values, Needed> = Values extends unknown ? Merged<
    & { readonly [Key in keyof Values as Key extends Needed ? Key : never]: ReadonlyList<Values[Key]> }
    & { readonly [Key in keyof Values as Key extends Needed ? never : Key]?: ReadonlyList<Values[Key]> }
  >
  : never;

/** `{ a: 1 } & { b?: 2 }` → `{ a: 1; b?: 2 }` */
type Merged<Parts> = Parts extends unknown ? { [Key in keyof Parts]: Parts[Key] } : never;

/** `string[]` → `readonly string[]`. `Readonly` by itself would be shown as `Readonly<boolean>`. */
type ReadonlyList<Value> = Value extends unknown[] ? Readonly<Value> : Value;
