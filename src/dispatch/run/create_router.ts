import type { Context, Globals } from "../api/context.ts";
import type { MiddlewareList } from "../api/middleware.ts";
import type { BaseSettings, Router } from "../api/router.ts";
import type { CheckedSettings } from "../api/router_settings.ts";
import type { SchemaFor } from "../schema/infer.ts";
import { routerFromSource } from "./from_source.ts";

/**
 * Composes commands into a tool. Throws a `UsageSyntaxError` if a command that is not lazy is faulty.
 *
 * @example
 * ```ts
 * import { createRouter, defineCommand } from "docroute";
 *
 * const greet = defineCommand({
 *   usage: "Usage: tool greet <name>",
 *   handler: (args, { stdout }) => stdout.write(`Hello, ${args.name}\n`),
 * });
 * await createRouter({ name: "tool", version: "1.0.0", commands: [greet] }).main(["greet", "Ada"]); // prints: Hello, Ada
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
