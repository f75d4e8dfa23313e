// The two views of `BaseSettings` that an author meets: one to annotate a variable, and one that `createRouter` infers.
import type { Schema } from "../schema/standard_schema.ts";
import type { CommandChecks, CommandList } from "./agreement.ts";
import type { Context } from "./context.ts";
import type { GroupEntry, GroupOrSubcommand } from "./group.ts";
import type { MiddlewareList } from "./middleware.ts";
import type { BaseSettings } from "./router.ts";

/**
 * The settings of {@link createRouter}. Use this type for settings that you keep in a variable or return from a
 * function. Only `name` and `commands` are required.
 *
 * With no type argument, the global options are untyped. To type them, give the same type arguments as you give to
 * {@link Context}. Each type argument makes its setting required, so `RouterSettings<typeof options>` must have
 * `options`. A handler does not compile if its context has something that these settings do not provide.
 *
 * This type does not keep the type of each command, which has two effects:
 *
 * - The compiler does not check the help texts in `commands`, or that each handler agrees with its schema.
 * - The compiler rejects a handler that is typed with a group's context.
 *
 * To avoid both, give your settings the type `Omit<RouterSettings, "commands">`, and pass the commands directly:
 * `createRouter({ ...settings, commands })`.
 *
 * @typeParam Options The type of `options`, such as `typeof options`.
 * @typeParam Fields The type of `schema`. If there is no schema, you may skip it:
 * `RouterSettings<typeof options, typeof middleware>`.
 * @typeParam Layers The type of `middleware`.
 *
 * @example
 * ```ts
 * import { createRouter, defineCommand, type RouterSettings } from "docroute";
 *
 * const status = defineCommand({ usage: "Usage: tool status", handler() {} });
 * const settings: RouterSettings = { name: "tool", version: "1.0.0", commands: [status] };
 *
 * await createRouter(settings).run(["--version"]); // prints: 1.0.0
 * ```
 */
export type RouterSettings<
  Options extends string = string,
  Fields = undefined,
  Layers extends readonly unknown[] = [Fields] extends [readonly unknown[]] ? Fields : [],
> =
  & BaseSettings<
    Options,
    SchemaSetting<Options, Fields>,
    MiddlewareSetting<Options, Fields, Layers>,
    Context<Options, Fields, Layers>,
    GroupEntry
  >
  & RequiredSettings<Options, Fields, Layers>;

/**
 * The type of a router's `schema`, which is `Fields`. If you leave out `Fields` and `Options`, any schema is allowed.
 * If you give only `Options`, no schema is allowed, because a schema would change the types of the global options.
 * @internal
 */
type SchemaSetting<Options, Fields> = [Fields] extends [undefined | readonly unknown[]]
  ? string extends Options ? Schema : undefined
  : Fields;

/**
 * The type of a router's `middleware`, which is `Layers`. If `Layers` is empty, any list of middleware is allowed, and
 * what it adds to the context is untyped.
 * @internal
 */
type MiddlewareSetting<Options extends string, Fields, Layers> = [Layers] extends [readonly []]
  ? MiddlewareList<Context<Options, Fields, []>>
  : Layers;

/**
 * Makes `options`, `schema` and `middleware` required if a type argument names them, because handlers then rely on
 * them.
 * @internal
 */
type RequiredSettings<Options, Fields, Layers> =
  & (string extends Options ? unknown : [Options] extends [""] ? unknown : { readonly options: Options })
  & ([Fields] extends [undefined | readonly unknown[]] ? unknown : { readonly schema: Fields })
  & ([Layers] extends [readonly []] ? unknown : { readonly middleware: Layers });

/**
 * What `createRouter` takes: the members of {@link RouterSettings}, plus a check of each command. The compiler reports
 * a problem as a missing property, and the name of that property explains the problem.
 * @opaque
 * @internal
 */
export type CheckedSettings<
  Options extends string,
  Fields,
  Layers extends readonly unknown[],
  Commands extends readonly unknown[],
> =
  & BaseSettings<Options, Fields, Layers, NoInfer<Context<Options, Fields, Layers>>, GroupOrSubcommand>
  & { readonly commands: CommandList<Commands> }
  & CommandChecks<Commands[number], Options, Context<Options, Fields, Layers>>;
