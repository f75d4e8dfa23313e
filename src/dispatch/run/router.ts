import { runtime } from "../../host/host.ts";
import type { BaseSettings, Router } from "../api/router.ts";
import { openRun, type RunState } from "../context/run_state.ts";
import { reportError, reportThrown } from "../errors/report.ts";
import { runAsProgram } from "./main.ts";
import type { Prepared } from "./prepared.ts";
import { serve } from "./serve.ts";

export function routerFor(settings: BaseSettings, prepared: Prepared): Router {
  const router: Router = {
    settings,
    run: (argv, io) => execute(openRun(router, { ownsProcess: false }, io ?? {}), prepared, argv),
    async main(argv) {
      const run = openRun(router, { ownsProcess: true }, {});
      await runAsProgram(run, execute(run, prepared, argv ?? runtime().args()));
    },
  };
  return router;
}

/** Takes a command line all the way to an exit code. It never rejects. */
function execute(run: RunState, prepared: Prepared, words: readonly string[]): Promise<number> {
  if (!Array.isArray(words)) throw new TypeError('argv must be a list of words, such as ["add", "--all"]');
  // Wait one microtask, so that constants declared below `router.main()` are initialised.
  return Promise.resolve().then(() => serve(run, prepared, words)).then(
    (ending) => typeof ending === "number" ? ending : reportError(run, ending),
    (thrown) => reportThrown(run, thrown),
  );
}
