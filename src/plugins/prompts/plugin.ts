import type { Plugin, PluginRun } from "../../../lib/plugin.ts";
import { idleWhen } from "../../dispatch/api/idle_plugins.ts";

/**
 * Asks at a terminal for what a command line lacks, and adds `--no-input`. It needs the package `@clack/prompts`.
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
