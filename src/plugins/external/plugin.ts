import type { Plugin } from "../../../lib/plugin.ts";
import { idleWhen } from "../../dispatch/api/idle_plugins.ts";

/**
 * Makes `tool foo` run `tool-foo` from PATH, if no command of the router's opens with `foo`.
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

/** What the setting `external` loads. For the router's use only. */
export const extension: object = external();
