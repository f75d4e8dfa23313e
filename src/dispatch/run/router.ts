import { runtime } from "../../host/host.ts";
import type { Router } from "../api/router.ts";
import { openRun } from "../context/run_state.ts";
import type { App } from "../routing/app.ts";
import { execute } from "./execute.ts";
import { runAsProgram } from "./main.ts";

/** The router that serves a prepared app. */
export function routerFor(app: App): Router {
  const router: Router = {
    settings: app.settings,
    run: (argv, io) => execute(openRun(router, app, { ownsProcess: false }, io ?? {}), argv),
    main: async (argv) => await runAsProgram(openRun(router, app, { ownsProcess: true }, {}), argv ?? runtime().args()),
  };
  return router;
}
