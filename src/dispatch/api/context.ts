import type { Io } from "../../host/io.ts";
import type { OptionArgs } from "../../infer/args.ts";
import type { Validated } from "../schema/infer.ts";

/**
 * What a handler, middleware or hook returns: an exit code, or nothing for the default code. It may also return a
 * promise of either.
 * @internal
 */
export type Outcome = void | number | Promise<void | number>;

/**
 * The context that every handler, middleware and hook gets, whatever its router. It holds the streams, the environment
 * and the global options. For typed global options, use {@link Context}.
 *
 * @typeParam Globals The type of `globals`.
 *
 * @example
 * ```ts
 * import { type BaseContext, createRouter, defineCommand } from "docroute";
 *
 * function announce({ command, stdout }: BaseContext) {
 *   stdout.write(`Running ${command.join(" ")}\n`);
 * }
 *
 * const add = defineCommand({ usage: "Usage: tool remote add", handler: (_, context) => announce(context) });
 * await createRouter({ name: "tool", commands: [add] }).run(["remote", "add"]); // prints: Running remote add
 * ```
 */
export interface BaseContext<Globals = Readonly<Record<string, unknown>>> extends Io {
  /**
   * The words that name the running command, such as `["remote", "add"]`. If the user typed an alias, these are the
   * words that the alias stands for.
   */
  readonly command: readonly string[];
  /** The values of the global options, and of the options of the groups above the command, by flat name. */
  readonly globals: Globals;
  /**
   * Returns where a value came from. `name` is a flat name, which is looked up in `args` first and then in `globals`.
   * The result is `undefined` if the value is absent.
   */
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
 * The context of your own tool: a {@link BaseContext} with typed global options, plus what your middleware adds.
 * Declare it once, and give it to each {@link Handler}.
 *
 * A group has a context too. Make it from the types of the group's `usage`, `schema` and `middleware`. A command in the
 * group gets both the tool's context and the group's: `App & Context<typeof usage>`.
 *
 * @typeParam Options The type of the router's `options`, or of a group's `usage`. If you leave it out, each global
 * option is `unknown`.
 * @typeParam Fields The type of the `schema`. If there is no schema, you may skip it:
 * `Context<typeof options, typeof middleware>`.
 * @typeParam Layers The type of the `middleware` list.
 *
 * @example
 * ```ts
 * import type { Context, Handler } from "docroute";
 *
 * export const options = "-q, --quiet  Say less.";
 * export type App = Context<typeof options>;
 *
 * export const usage = "Usage: tool build <target>";
 * export const handler: Handler<typeof usage, App> = (args, { globals, stdout }) => {
 *   if (!globals.quiet) stdout.write(`Building ${args.target}\n`);
 * };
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
 * Everything that a list of middleware adds to the context. For `Middleware<{ a: 1 }>` and `Middleware<{ b: 2 }>`, it
 * is `{ a: 1 } & { b: 2 }`.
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
