import type { Agreeing, Noting } from "../api/agreement.ts";
import type { Context, Globals } from "../api/context.ts";
import type { Grouped } from "../api/group.ts";
import type { LayersFor } from "../api/middleware.ts";
import type { Router, RouterSettings } from "../api/router.ts";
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
  const Layers extends LayersFor<Context<Options, Fields>> = LayersFor<Context<Options, Fields>>,
  Commands extends readonly unknown[] = [],
>(
  settings:
    & RouterSettings<
      Options,
      Fields,
      Layers,
      NoInfer<Context<Options, Fields, Layers>>,
      Grouped
    >
    & { readonly commands: Noting<Commands> }
    & Agreeing<Commands[number], Options, Context<Options, Fields, Layers>>,
): Router {
  return routerFromSource(settings as unknown as RouterSettings);
}
