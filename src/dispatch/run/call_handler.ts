// What follows a match: the values, their checks, the middleware and the handler.
import type { BaseContext } from "../api/context.ts";
import { exitCodeOf, type RouterError } from "../api/errors.ts";
import type { PluginRun } from "../api/router.ts";
import { sourceIn, valuesOf } from "../context/call_values.ts";
import type { RunState } from "../context/run_state.ts";
import { layersOf, noteCall } from "../plugin_hooks/plugin_run.ts";
import { wordsMatched } from "../routing/command_line.ts";
import type { MatchedCommand } from "../select/attempt.ts";
import { runLayers } from "./middleware.ts";

export function callHandler(run: RunState, pluginRun: PluginRun, call: MatchedCommand): Promise<number | RouterError> {
  const { app, context } = run;
  const { candidate, own: { usage: { command } } } = call.line;
  const values = valuesOf(call, run.env);
  context.command = wordsMatched(candidate, call.match.fit);
  context.globals = values.globals;
  context.sourceOf = (name) => sourceIn(call, values, name);
  if (app.plugins.length) noteCall(pluginRun, call);

  const handler = async (context: BaseContext) =>
    exitCodeOf(await command.handler(values.args as never, context as never)) ?? 0;
  const hasLayers = app.plugins.length || app.settings.middleware || candidate.groups.length;
  const start = () =>
    hasLayers ? runLayers(layersOf(app, pluginRun, candidate.groups), run, handler) : handler(context);

  if (!needsChecking(call)) return start();
  const checked = import("./check_call.ts").then(({ checkCall }) => checkCall(run, call, values));
  return checked.then<number | RouterError>((error) => error ?? start());
}

/** Whether a call has a schema, a path to look for, a secret to hide or something to warn of. */
function needsChecking({ line, match, inherited }: MatchedCommand): boolean {
  return [line.own, ...line.inherited].some(({ usage }) => usage.schema || usage.needsChecks) ||
    [line.candidate, ...line.candidate.groups].some(({ entry }) =>
      entry.meta.deprecated || entry.loaded!.command.deprecated
    ) ||
    [match, ...inherited].some(({ incomplete }) => incomplete?.length);
}
