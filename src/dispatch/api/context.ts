import type { Io } from "../../host/io.ts";
import type { OptionArgs } from "../../infer/args.ts";
import type { Validated } from "../schema/infer.ts";

/**
 * What a handler, middleware or hook returns: an exit code, or nothing for the default.
 * @internal
 */
export type Outcome = void | number | Promise<void | number>;

/** What every handler and hook is given, whatever its router. */
export interface BaseContext<Globals = Readonly<Record<string, unknown>>> extends Io {
  /** The words that name the command, such as `["remote", "add"]`. An alias is spelled out. */
  readonly command: readonly string[];
  /** The values of the global options and of the groups' options, by flat name. */
  readonly globals: Globals;
  /** Where the value of a flat name came from, in `args` or else in `globals`. Nothing, if the value is absent. */
  readonly sourceOf: (name: string) => ValueSource | undefined;
}

/**
 * Where the value of an argument or option came from. `context.sourceOf` returns it.
 *
 * @example
 * ```ts
 * import { createRouter, defineCommand, type ValueSource } from "docroute";
 *
 * const describe = (source: ValueSource | undefined) => source?.from ?? source?.kind ?? "not set";
 *
 * const serve = defineCommand({
 *   usage: "Usage: tool serve [--port=<n>]\n\n--port=<n>  [env: PORT]",
 *   handler: (_, { sourceOf }) => console.log(describe(sourceOf("port"))),
 * });
 * await createRouter({ name: "tool", commands: [serve] }).run(["serve"], { env: { PORT: "80" } }); // prints: PORT
 * ```
 */
export interface ValueSource {
  /** The kind of source. `"typed"` is the command line. `"config"` is a config file, or any other plugin's value. */
  readonly kind: "typed" | "env" | "config" | "prompt" | "default";
  /** The name of the environment variable or the file, if the value came from one. */
  readonly from?: string;
}

/**
 * What a handler is given by a router with these `options`, `schema` and `middleware`, or by a group with this `usage`,
 * `schema` and `middleware`. A schema that is not there may be left out. Below a group, join the two with `&`.
 *
 * @example
 * ```ts
 * import type { Context } from "docroute";
 *
 * const options = "-q, --quiet  Say less.";
 *
 * function say(text: string, { globals, stdout }: Context<typeof options>) {
 *   if (!globals.quiet) stdout.write(text);
 * }
 * ```
 */
export type Context<
  Options extends string = string,
  Fields = undefined,
  Layers extends readonly unknown[] = [Fields] extends [readonly unknown[]] ? Fields : [],
> =
  & BaseContext<string extends Options ? Readonly<Record<string, unknown>> : Validated<Globals<Options>, Fields>>
  & AddedBy<Layers[number]>;

/**
 * `"-q, --quiet  Say less."` → `{ quiet: boolean }`. A group's own usage line comes first, and so counts.
 * @internal
 */
export type Globals<Options extends string> = OptionArgs<`${Options}\n\nusage: _ [options]`>;

/**
 * `Middleware<{ a: 1 }> | Middleware<{ b: 2 }>` → `{ a: 1 } & { b: 2 }`
 * @internal
 */
type AddedBy<Layers> = (
  Layers extends unknown
    ? "~adds" extends keyof Layers ? (added: NonNullable<Layers["~adds" & keyof Layers]>) => void : never
    : never
) extends (added: infer All) => void ? All
  : never;

/** The context while the router fills it in. */
export type OpenContext = { -readonly [Key in keyof BaseContext]: BaseContext[Key] };
