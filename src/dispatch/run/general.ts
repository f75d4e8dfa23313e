// The general path serves any command line. It is loaded for those that the short path in serve.ts cannot settle.
import { exitCodeOf, type RouterError } from "../api/errors.ts";
import { type Call, viewOf } from "../context/call.ts";
import type { GeneralRun, RunState } from "../context/run_state.ts";
import { layersOf, noteCall, pluginRunOf, sourcesFor } from "../plugin_hooks/plugin_run.ts";
import type { App } from "../routing/app.ts";
import { readCommandLine } from "../routing/command_line.ts";
import { routeThroughGroups } from "../routing/find_route.ts";
import { loadCandidate } from "../routing/load.ts";
import { type Attempt, attempt, type MatchedCommand } from "../select/attempt.ts";
import { shouldStopTrying, winnerOf } from "../select/winner.ts";
import { callHandler } from "./call_handler.ts";
import { targetOf } from "./prepare_route.ts";

export async function serveGenerally(
  state: RunState,
  app: App,
  typed: readonly string[],
): Promise<number | RouterError> {
  const run: GeneralRun = Object.assign(state, { app });
  const loadAsker = app.plugins.some((plugin) => plugin.supply) && (() => import("../plugin_hooks/ask_for_missing.ts"));

  // Find the commands that the opening words may mean.
  let words = typed;
  let [route, firstPass] = await routeThroughGroups(app, words);

  // Let a plugin take over, as `completion` does when the user presses Tab.
  const pluginRun = pluginRunOf(run, words, firstPass, route);
  for (const plugin of app.plugins) {
    const code = exitCodeOf(await plugin.takeOver?.(pluginRun));
    if (code !== undefined) return code;
  }

  // Ask for command words until they lead to a command.
  while (loadAsker && !route.candidates.length) {
    const word = await (await loadAsker()).askForCommand(run, pluginRun, firstPass, route);
    if (word === undefined) break;
    words = [...words, word];
    [route, firstPass] = await routeThroughGroups(app, words);
  }

  // Try each candidate, until no further one could change the outcome.
  let attempts: Attempt[] = [];
  for (const candidate of route.isHelp ? [] : route.candidates) {
    if (attempts.length && shouldStopTrying(attempts, candidate)) break;
    await loadCandidate(candidate);
    const line = readCommandLine(app, words, candidate);
    attempts.push(attempt(line, await sourcesFor(run, pluginRun, line)));
  }

  // Ask for the values that are missing.
  if (loadAsker && !winnerOf(attempts)) {
    const asked = await (await loadAsker()).askForMissing(run, pluginRun, route, attempts);
    if (!Array.isArray(asked)) return asked;
    attempts = asked;
  }

  const winner = winnerOf(attempts);
  if (winner?.kind !== "call") {
    return (await import("../errors/no_call.ts")).answerWithoutCall(run, firstPass, route, attempts);
  }
  noteCall(pluginRun, winner);
  return callHandler(run, callOf(run, winner), layersOf(app, pluginRun));
}

function callOf({ env }: RunState, { line, match, inherited }: MatchedCommand): Call {
  const texts = [...line.inherited, line.own].map(({ usage }) => usage);
  const matches = [...inherited, match];
  const values = texts.map((usage, index) => viewOf(usage, matches[index]!, env));
  return { ...targetOf(line.candidate, texts, line.shared), matches, values, asked: line.asked };
}
