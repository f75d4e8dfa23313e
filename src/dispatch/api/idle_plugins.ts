// A plugin's hooks are called only on the general path. So that our own plugins do not keep a tool off the short path,
// each says here when its hooks would do nothing. Any other plugin always gets the general path.
import type { Plugin, PluginRun } from "./router.ts";

/**
 * Is asked about a good command line for one of the author's commands. `inherited` has the values of the global options
 * and of each group.
 */
type IdleCheck = (
  run: Pick<PluginRun, "context" | "replaced">,
  inherited: readonly Record<string, unknown>[],
) => boolean;

export const idleChecks: WeakMap<Plugin, IdleCheck> = new WeakMap();

/** Gives the plugin back. By default it is always idle for such a command line. */
export function idleWhen(plugin: Plugin, isIdle: IdleCheck = () => true): Plugin {
  idleChecks.set(plugin, isIdle);
  return plugin;
}
