import type { FlatKeys } from "./flat_names.ts";
import type { Grammar, ReadUsage } from "./read_usage.ts";
import type { View } from "./values.ts";

/**
 * The type of the values that a help text declares, by flat name. It is the type of a handler's `args`. An absent value
 * is `undefined`.
 *
 * It is a union with one member for each usage line, so testing a command word narrows the other values. It is a loose
 * record instead if `Usage` is a plain `string`, or if the help text is too large or too unusual for the compiler to
 * read.
 *
 * @typeParam Usage The type of the help text: `typeof usage`.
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
 * The type of the values that a help text declares, by docopt name. A docopt name is written as in the help text, such
 * as `"--dry-run"` or `"<name>"`. An absent value is `null`. Like {@link Args}, it is a union with one member for each
 * usage line.
 *
 * @typeParam Usage The type of the help text: `typeof usage`.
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

/**
 * The type of a help text that `docroute gen` wrote. It is a string that carries the types of its values, so the
 * compiler does not have to read the text.
 *
 * @typeParam Args The values by flat name.
 * @typeParam Dictionary The values by docopt name.
 *
 * @example
 * ```ts
 * import type { Handler } from "docroute";
 * import type { TypedUsage } from "docroute/generated";
 *
 * export const usage: TypedUsage<{ name: string }, { "<name>": string }> = "Usage: greet <name>";
 * export const handler: Handler<typeof usage> = (args) => console.log(args.name.toUpperCase());
 * ```
 */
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
