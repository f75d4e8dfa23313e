// Serves any command line. execute.ts hands over those that its short path cannot settle.
import type { Argv } from "../../match/argv.ts";
import type { Lookup } from "../../match/sources/fallback_value.ts";
import type { RouterError } from "../api/errors.ts";
import type { PluginRun } from "../api/router.ts";
import type { RunState } from "../context/run_state.ts";
import { answerWithoutCall } from "../errors/no_call.ts";
import { sourcesFor } from "../plugin_hooks/plugin_run.ts";
import { readCommandLine } from "../routing/command_line.ts";
import { withRivals } from "../routing/command_words.ts";
import { routeThroughGroups } from "../routing/find_route.ts";
import { loadCandidate } from "../routing/load.ts";
import type { Route } from "../routing/route.ts";
import { type Attempt, attempt } from "../select/attempt.ts";
import { shouldStopTrying, winnerOf } from "../select/winner.ts";
import { callHandler } from "./call_handler.ts";

/** `firstSources` has the plugins' values for the first candidate, if they were asked. They must not be asked twice. */
export async function serveGenerally(
  run: RunState,
  pluginRun: PluginRun,
  route: Route,
  firstPass: Argv,
  firstSources?: Lookup,
): Promise<number | RouterError> {
  const { app } = run;
  const asker = app.plugins.some((plugin) => plugin.supply) && (() => import("../plugin_hooks/ask_for_missing.ts"));

  // Ask for command words until they lead to a command.
  let words = pluginRun.argv;
  while (asker && !route.candidates.length) {
    const word = await (await asker()).askForCommand(run, pluginRun, firstPass, route);
    if (word === undefined) break;
    words = [...words, word];
    [route, firstPass] = await routeThroughGroups(app, words);
  }

  // Try each candidate, until no further one could change the outcome.
  let attempts: Attempt[] = [];
  for (const candidate of route.isHelp ? [] : route.candidates) {
    if (attempts.length && shouldStopTrying(attempts, candidate)) break;
    await loadCandidate(candidate);
    const line = withRivals(app.table, readCommandLine(app, words, candidate));
    attempts.push(attempt(line, !attempts.length && firstSources || await sourcesFor(run, pluginRun, line)));
  }

  // Ask for the values that are missing.
  if (asker && !winnerOf(attempts)) {
    const asked = await (await asker()).askForMissing(run, pluginRun, route, attempts);
    if (!Array.isArray(asked)) return asked;
    attempts = asked;
  }

  const call = winnerOf(attempts);
  return call?.kind === "call" ? callHandler(run, pluginRun, call) : answerWithoutCall(run, firstPass, route, attempts);
}
