import type { Plugin, PluginRun } from "../../../lib/plugin.ts";
import { idleWhen } from "../../dispatch/api/idle_plugins.ts";

/**
 * Creates the plugin that asks the user for whatever a command line lacks. It asks only at a terminal, and not if the
 * variable `CI` is set. It adds the global option `--no-input`, which turns the questions off.
 *
 * It has no settings, and requires the package `@clack/prompts`.
 *
 * @example
 * ```ts
 * import { createRouter } from "docroute";
 * import { prompts } from "docroute/prompts";
 *
 * createRouter({ name: "tool", commands: [], plugins: [prompts()] });
 * ```
 */
export function prompts(): Plugin {
  const answered = new WeakSet<PluginRun>();
  const load = () => import("./supply.ts");
  return idleWhen({
    name: "prompts",
    options: "--no-input  Never ask for what is missing.",
    async supply(missing, run) {
      const answer = await (await load()).supply(missing, run);
      if (answer) answered.add(run);
      return answer;
    },
    middleware: (_, next, run) =>
      answered.has(run) ? load().then(({ printWholeLine }) => printWholeLine(run)).then(() => next()) : next(),
  });
}
