import { secretsIn } from "../../match/values.ts";
import { mustExist } from "../../usage/allowed.ts";
import type { BaseContext } from "../api/context.ts";
import { exitCodeOf, type RouterError } from "../api/errors.ts";
import { sourceIn, valuesOf } from "../context/call_values.ts";
import type { RunState } from "../context/run_state.ts";
import { printWarnings, reportError, reportThrown } from "../errors/report.ts";
import { layersOf, noteCall, pluginRunOf, sourcesFor } from "../plugin_hooks/plugin_run.ts";
import { readCommandLine } from "../routing/command_line.ts";
import { wordsMatched } from "../routing/command_words.ts";
import { loadEntry, loadGroups, routeThroughGroups } from "../routing/load.ts";
import { type Attempt, attempt } from "../select/attempt.ts";
import { shouldStopTrying, winnerOf } from "../select/winner.ts";
import { runLayers } from "./middleware.ts";

/** Takes a command line all the way to an exit code. It never rejects. */
export function execute(run: RunState, words: readonly string[]): Promise<number> {
  if (!Array.isArray(words)) throw new TypeError('argv must be a list of words, such as ["add", "--all"]');
  // Wait one microtask, so that constants declared below `router.main()` are initialised.
  return Promise.resolve().then(() => runCommandLine(run, words)).then(
    (ending) => typeof ending === "number" ? ending : reportError(run, ending),
    (thrown) => reportThrown(run, thrown),
  );
}

/**
 * route → load → sources → match → supply → validate → middleware → handler
 *
 * A step that a tool has no use for is not entered, as a function that is not called is not compiled.
 */
async function runCommandLine(run: RunState, typed: readonly string[]): Promise<number | RouterError> {
  const { app, context } = run;
  const canSupply = app.plugins.some((plugin) => plugin.supply);

  // Route.
  let words = typed;
  let [route, firstPass] = await routeThroughGroups(app, words);
  const pluginRun = pluginRunOf(run, words, firstPass, route);
  for (const plugin of app.plugins) {
    const code = exitCodeOf(await plugin.takeOver?.(pluginRun));
    if (code !== undefined) return code;
  }
  while (canSupply && !route.candidates.length) {
    const word = await (await import("../plugin_hooks/ask_for_missing.ts")).askForCommand(
      run,
      pluginRun,
      firstPass,
      route,
    );
    if (word === undefined) break;
    words = [...words, word];
    [route, firstPass] = await routeThroughGroups(app, words);
  }

  // Load each candidate, gather its sources and match it, until no further one could change the outcome.
  let attempts: Attempt[] = [];
  for (const candidate of route.isHelp ? [] : route.candidates) {
    if (attempts.length && shouldStopTrying(attempts, candidate)) break;
    if (candidate.groups.length) await loadGroups(candidate.groups);
    if (!candidate.entry.loaded) await loadEntry(candidate.entry);
    const line = readCommandLine(app, words, candidate);
    attempts.push(attempt(line, await sourcesFor(run, pluginRun, line)));
  }

  // Supply what is missing.
  if (canSupply && !winnerOf(attempts)) {
    const asked = await (await import("../plugin_hooks/ask_for_missing.ts")).askForMissing(
      run,
      pluginRun,
      route,
      attempts,
    );
    if (!Array.isArray(asked)) return asked;
    attempts = asked;
  }
  const call = winnerOf(attempts);
  if (call?.kind !== "call") {
    return (await import("../errors/no_call.ts")).answerWithoutCall(run, firstPass, route, attempts);
  }

  // Validate.
  const { candidate, own: { usage: { command } } } = call.line;
  const values = valuesOf(call, run.env);
  context.command = wordsMatched(candidate, call.match.fit);
  context.globals = values.globals;
  context.sourceOf = (name) => sourceIn(call, values, name);
  if (app.plugins.length) noteCall(pluginRun, call);
  const usages = [call.line.own, ...call.line.inherited].map(({ usage }) => usage);
  const isTagged = usages.some(({ grammar }) =>
    grammar.elements.some(({ secret, deprecated }) => secret || deprecated)
  );
  const matches = [call.match, ...call.inherited];
  if (isTagged) run.secrets = matches.flatMap(secretsIn);
  if (usages.some(({ grammar }) => grammar.elements.some(mustExist))) {
    const missing = (await import("../validation/check_paths.ts")).checkPaths(run, call);
    if (missing) return missing;
  }
  if (usages.some(({ schema }) => schema)) {
    const invalid = await (await import("../validation/validate.ts")).validateCall(run, call, values);
    if (invalid) return invalid;
  }

  // Run the middleware, and the handler within it.
  const { groups, entry } = candidate;
  const mayWarn = isTagged || groups.length || entry.meta.deprecated || command.deprecated ||
    matches.some(({ incomplete }) => incomplete?.length);
  if (mayWarn) printWarnings(run, call);
  const handler = async (context: BaseContext) =>
    exitCodeOf(await command.handler(values.args as never, context as never)) ?? 0;
  const hasLayers = app.plugins.length || app.settings.middleware || groups.length;
  return hasLayers ? runLayers(layersOf(app, pluginRun, groups), run, handler) : handler(context);
}
