import type { Plugin } from "../../../lib/plugin.ts";
import { idleWhen } from "../../dispatch/api/idle_plugins.ts";

/**
 * Adds the command `completion`, which prints a shell's completion script.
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

/** What the setting `completion` loads. For the router's use only. */
export const extension: object = completion();
