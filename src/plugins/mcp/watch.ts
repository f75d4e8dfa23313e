import type { Plugin, PluginRun } from "../../../lib/plugin.ts";
import { createRouter, type Router } from "../../../mod.ts";

type Overrides = PluginRun["replaced"];

/** Hooks for one run. */
type Watcher = Pick<Plugin, "takeOver" | "values" | "middleware">;

export type RunWatched = (words: readonly string[], overrides: Overrides, watcher: Watcher) => Promise<number>;

export const SILENCE: Overrides = { stdout: { write() {} }, stderr: { write() {} } };

/** The same router, but each run has a watcher that comes before every plugin, and no word starts another program. */
export function watch(settings: Router["settings"]): RunWatched {
  const watchers = new WeakMap<Overrides, Watcher>();
  const first: Plugin = {
    name: "mcp watcher",
    takeOver: (run) => watchers.get(run.replaced)?.takeOver?.(run),
    values: (call, run) => watchers.get(run.replaced)?.values?.(call, run),
    middleware: (context, next, run) => (watchers.get(run.replaced)?.middleware ?? (() => next()))(context, next, run),
  };
  const others = settings.plugins?.filter(({ name }) => name !== "external") ?? [];
  const router = routerOf({ ...settings, external: undefined, plugins: [first, ...others] });
  return (words, overrides, watcher) => {
    const own = { ...overrides };
    watchers.set(own, watcher);
    return router.run(words, own);
  };
}

/** The author's own `createRouter` has held the handlers' types to these settings. */
export function routerOf(settings: Router["settings"]): Router {
  return createRouter(settings as never);
}
