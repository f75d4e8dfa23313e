import type { Context, Globals } from "../api/context.ts";
import type { MiddlewareList } from "../api/middleware.ts";
import type { BaseSettings, Router } from "../api/router.ts";
import type { CheckedSettings } from "../api/router_settings.ts";
import type { SchemaFor } from "../schema/infer.ts";
import { routerFromSource } from "./from_source.ts";

/**
 * Creates a tool from its commands. Call `main()` on the result to run the tool. {@link RouterSettings} describes every
 * setting.
 *
 * It reads the help text of each command that is not lazy, and throws a {@link UsageSyntaxError} if such a command has
 * a mistake.
 *
 * The call does not compile if a handler's `args` do not fit the command's schema. Nor does it compile if a handler's
 * context has something, such as a global option, that neither the router nor a group provides.
 *
 * @typeParam Options The type of `options`. It is inferred.
 * @typeParam Fields The type of `schema`. It is inferred.
 * @typeParam Layers The type of `middleware`. It is inferred.
 * @typeParam Commands The type of `commands`. It is inferred.
 *
 * @example
 * ```ts
 * import { createRouter, defineCommand } from "docroute";
 *
 * const greet = defineCommand({
 *   usage: "Usage: tool greet <name>",
 *   handler: (args, { stdout }) => stdout.write(`Hello, ${args.name}\n`),
 * });
 * const router = createRouter({ name: "tool", version: "1.0.0", commands: [greet] });
 *
 * // A real tool calls main() with no argument, which reads the real command line.
 * await router.main(["greet", "Ada"]); // prints: Hello, Ada
 * ```
 */
export function createRouter<
  const Options extends string = "",
  Fields extends SchemaFor<Globals<Options>, Fields> | undefined = undefined,
  const Layers extends MiddlewareList<Context<Options, Fields>> = MiddlewareList<Context<Options, Fields>>,
  Commands extends readonly unknown[] = [],
>(
  settings: CheckedSettings<Options, Fields, Layers, Commands>,
): Router {
  return routerFromSource(settings as unknown as BaseSettings);
}
