// `docroute build` puts this file in the place of run/create_router.ts.
import type { Router, RouterSettings } from "../api/router.ts";
import { routerFor } from "../run/router.ts";
import { PACKED_APPS } from "./apps.ts";
import { unpackApp } from "./unpack.ts";

export function createRouter(settings: RouterSettings): Router {
  const app = unpackApp(settings, PACKED_APPS);
  return app ? routerFor(app) : prepareAgain(settings);
}

/** For settings that the build did not see, such as a text with today's date in it. The reader must be loaded first. */
function prepareAgain(settings: RouterSettings): Router {
  const ready = import("../routing/read_app.ts").then(({ readApp }) => routerFor(readApp(settings)));
  return {
    settings,
    run: async (argv, io) => await (await ready).run(argv, io),
    main: async (argv) => await (await ready).main(argv),
  };
}
