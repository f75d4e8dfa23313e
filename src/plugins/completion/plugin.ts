import type { Plugin } from "../../../lib/plugin.ts";
import { idleWhen } from "../../dispatch/api/idle_plugins.ts";

/**
 * Creates the plugin that adds Tab completion. It adds the command `completion`, which prints the completion script for
 * a shell.
 *
 * The router's setting `completion: () => import("docroute/completion")` does the same, and imports this module only
 * when needed.
 *
 * @example
 * ```ts
 * import { createRouter } from "docroute";
 * import { completion } from "docroute/completion";
 *
 * createRouter({ name: "tool", commands: [], plugins: [completion()] });
 * ```
 */
export function completion(): Plugin {
  const name = "completion";
  const load = () => import("./command.ts");
  return idleWhen({
    name,
    commands: (programName) => [{
      name,
      summary: "Print a shell's completion script.",
      load: async () => (await load()).commandFor(programName),
    }],
    takeOver: (run) => run.argv[0] === name ? load().then(({ answerShell }) => answerShell(run)) : undefined,
  });
}

/**
 * The object that the router's `completion` setting loads. Only the router uses it, so do not import it by name.
 *
 * @example
 * ```ts
 * import { createRouter } from "docroute";
 *
 * createRouter({ name: "tool", commands: [], completion: () => import("docroute/completion") });
 * ```
 */
export const extension: object = completion();
