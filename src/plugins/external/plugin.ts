import type { Plugin } from "../../../lib/plugin.ts";
import { idleWhen } from "../../dispatch/api/idle_plugins.ts";

/**
 * Creates the plugin that makes `tool foo` run the program `tool-foo` from `PATH`, if no command of the router starts
 * with `foo`. The program gets the other words as typed, and the tool exits with the program's exit code.
 *
 * The router's setting `external: () => import("docroute/external")` does the same, and imports this module only when
 * needed.
 *
 * @example
 * ```ts
 * import { createRouter } from "docroute";
 * import { external } from "docroute/external";
 *
 * createRouter({ name: "tool", commands: [], plugins: [external()] });
 * ```
 */
export function external(): Plugin {
  return idleWhen({
    name: "external",
    takeOver: (run) =>
      !run.command.length && run.rest.length
        ? import("./run_program.ts").then(({ runProgram }) => runProgram(run))
        : undefined,
  });
}

/**
 * The object that the router's `external` setting loads. Only the router uses it, so do not import it by name.
 *
 * @example
 * ```ts
 * import { createRouter } from "docroute";
 *
 * createRouter({ name: "tool", commands: [], external: () => import("docroute/external") });
 * ```
 */
export const extension: object = external();
