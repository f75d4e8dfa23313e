import type { FlatKeys } from "./flat_names.ts";
import type { Grammar, ReadUsage } from "./read_usage.ts";
import type { View } from "./values.ts";

/**
 * The values of a usage text by flat name: a union with one member for each usage line.
 * For a plain `string`, or a text too large or odd to read in types, it is a loose record.
 *
 * @example
 * ```ts
 * import type { Args } from "docroute";
 *
 * const usage = "Usage: greet <name> [--dry-run]";
 * const args: Args<typeof usage> = { name: "Ada", dryRun: false };
 * ```
 */
export type Args<Usage extends string> = Usage extends unknown ? "~types" extends keyof Usage ? CarriedBy<Usage, "args">
  : ReadUsage<Usage> extends infer Read extends Grammar ? View<Read, FlatKeys<Read["names"]>, undefined>
  : { [name: string]: string | number | boolean | (string | true)[] | TaggedValue<Lowercase<Usage>> | undefined }
  : never;

/**
 * The same values by docopt's names, with `null` for an absent one.
 *
 * @example
 * ```ts
 * import type { Dictionary } from "docroute";
 *
 * const usage = "Usage: greet [<name>] [--dry-run]";
 * const dictionary: Dictionary<typeof usage> = { "<name>": null, "--dry-run": false };
 * ```
 */
export type Dictionary<Usage extends string> = Usage extends unknown
  ? "~types" extends keyof Usage ? CarriedBy<Usage, "dictionary">
  : ReadUsage<Usage> extends infer Read extends Grammar ? View<Read, { [Name in Read["names"]]: Name }, null>
  : { [name: string]: string | number | boolean | (string | true)[] | null | undefined }
  : never;

/**
 * Only a text that is seen to have the tags for it can have a list of numbers, a map or a list of tuples.
 * @internal
 */
type TaggedValue<Text> =
  | (Text extends `${string}[${"type:" | "format: duration]" | "format: size]"}${string}` ? (number | true)[] : never)
  | (Text extends `${string}[format: key=value]${string}` ? Record<string, string | number> : never)
  | (Text extends `${string}[words: ${string}` ? (string | number)[][] : never);

/** A generated usage text. It carries its types, so the compiler need not read it. */
export type TypedUsage<Args, Dictionary> = string & { readonly "~types"?: { args: Args; dictionary: Dictionary } };

/**
 * `TypedUsage<A, D>, "args"` → `A`
 * @internal
 */
type CarriedBy<Usage, View extends string> = Usage extends { "~types"?: Record<View, infer Type> } ? Type : never;

/**
 * `Args` without its commands and arguments.
 * @internal
 */
export type OptionArgs<Usage extends string> = Usage extends unknown
  ? ReadUsage<Usage> extends infer Read extends Grammar ? View<Read, OnlyOptions<FlatKeys<Read["names"]>>, undefined>
  : Args<string>
  : never;

/** `{ go: "go"; v: "-v" }` → `{ v: "-v" }` */
type OnlyOptions<Keys> = { [Key in keyof Keys as Keys[Key] extends `-${string}` ? Key : never]: Keys[Key] };
