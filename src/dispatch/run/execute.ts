// The way from a command line to its handler. A good command line for one command is served from start to end here.
import { exitCodeOf, type RouterError } from "../api/errors.ts";
import type { RunState } from "../context/run_state.ts";
import { reportError, reportThrown } from "../errors/report.ts";
import { pluginRunOf, sourcesFor } from "../plugin_hooks/plugin_run.ts";
import { readCommandLine } from "../routing/command_line.ts";
import { routeThroughGroups } from "../routing/find_route.ts";
import { loadCandidate } from "../routing/load.ts";
import { attemptDirectly } from "../select/direct.ts";
import { callHandler } from "./call_handler.ts";

/** Takes a command line all the way to an exit code. It never rejects. */
export function execute(run: RunState, words: readonly string[]): Promise<number> {
  if (!Array.isArray(words)) throw new TypeError('argv must be a list of words, such as ["add", "--all"]');
  // Wait one microtask, so that constants declared below `router.main()` are initialised.
  return Promise.resolve().then(() => serve(run, words)).then(
    (ending) => typeof ending === "number" ? ending : reportError(run, ending),
    (thrown) => reportThrown(run, thrown),
  );
}

async function serve(run: RunState, words: readonly string[]): Promise<number | RouterError> {
  const { app } = run;

  // Find the commands that the opening words may mean.
  const [route, firstPass] = await routeThroughGroups(app, words);

  // Let a plugin take over, as `completion` does when the user presses Tab.
  const pluginRun = pluginRunOf(run, words, firstPass, route);
  for (const plugin of app.plugins) {
    const code = exitCodeOf(await plugin.takeOver?.(pluginRun));
    if (code !== undefined) return code;
  }

  // Nearly always, the first of those commands takes the words.
  const candidate = route.isHelp ? undefined : route.candidates[0];
  let sources;
  if (candidate) {
    await loadCandidate(candidate);
    const line = readCommandLine(app, words, candidate);
    sources = await sourcesFor(run, pluginRun, line);
    const call = attemptDirectly(app.table, route, line, sources);
    if (call) return callHandler(run, pluginRun, call);
  }

  // Help, errors, questions, rival commands and the search are loaded only now.
  const { serveGenerally } = await import("./general.ts");
  return serveGenerally(run, pluginRun, route, firstPass, sources);
}
