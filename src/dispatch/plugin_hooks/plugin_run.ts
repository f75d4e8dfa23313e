// Shows a run to its plugins, in public shapes only.
import type { Argv } from "../../match/argv.ts";
import type { Lookup } from "../../match/sources/fallback_value.ts";
import { splitAtSpaces } from "../../text/words.ts";
import type { BaseContext } from "../api/context.ts";
import type { Layer } from "../api/middleware.ts";
import type { PluginRun } from "../api/router.ts";
import type { GeneralRun } from "../context/run_state.ts";
import type { App } from "../routing/app.ts";
import type { CommandLine } from "../routing/command_line.ts";
import type { Route } from "../routing/route.ts";
import type { MatchedCommand } from "../select/attempt.ts";
import { gatherValues } from "./gather_values.ts";

const calls = new WeakMap<PluginRun, MatchedCommand>();

export function noteCall(pluginRun: PluginRun, call: MatchedCommand): void {
  calls.set(pluginRun, call);
}

/** The command that a run has matched, once it has. */
export function callOf(pluginRun: PluginRun): MatchedCommand | undefined {
  return calls.get(pluginRun);
}

export function pluginRunOf(run: GeneralRun, argv: readonly string[], firstPass: Argv, route: Route): PluginRun {
  const { router, context, replaced, host } = run;
  // If `help` is followed by no command of ours, it stays in `rest`, for a plugin such as `external`.
  const places = firstPass.places.slice(route.path || route.topic ? firstPass.places.length - route.rest.length : 0);
  return {
    router,
    argv,
    command: splitAtSpaces(route.path),
    rest: places.map((index) => ({ word: argv[index]!, index })),
    context,
    replaced,
    isMain: host.ownsProcess,
  };
}

/** Where the values that were not typed come from: the variables, then each plugin in turn. */
export function sourcesFor(run: GeneralRun, pluginRun: PluginRun, line: CommandLine): Lookup | Promise<Lookup> {
  // Help and the version must work even where a plugin's values are faulty.
  if (line.own.argv.request || !run.app.plugins.some((plugin) => plugin.values)) return run.variables;
  return gatherValues(run.app, pluginRun, run.variables, { ...line, command: line.candidate.words });
}

/** The plugins' middleware, the outermost first. */
export function layersOf({ plugins }: App, pluginRun: PluginRun): Layer<BaseContext>[] {
  return plugins.filter((plugin) => plugin.middleware)
    .map((plugin): Layer<BaseContext> => (context, next) => plugin.middleware!(context, next, pluginRun));
}
