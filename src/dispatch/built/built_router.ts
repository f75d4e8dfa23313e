import type { BaseSettings, Router } from "../api/router.ts";
import type { App } from "../routing/app.ts";
import { routerFor } from "../run/router.ts";
import type { PackedApp, PackedRoutes } from "./packed.ts";
import { signatureOf } from "./signature.ts";
import { unpackRoute } from "./unpack_routes.ts";

/** A router that reads no text, if one of the `packed` ones was prepared from just these settings. */
export function builtRouter(
  settings: BaseSettings,
  packed: readonly PackedRoutes[],
  loadApp: (index: number) => Promise<PackedApp>,
): Router {
  const signature = signatureOf(settings);
  const index = packed.findIndex((each) => each.signature === signature);
  const routes = packed[index];
  if (!routes) return prepareAgain(settings);

  const { paths, commands } = routes;
  let app: Promise<App> | undefined;
  const unpack = async () => (await import("./unpack_app.ts")).unpackApp(settings, await loadApp(index));
  return routerFor(settings, {
    hasPath: (path) => Object.hasOwn(paths, path),
    routeAt(path) {
      const found = paths[path];
      return found ? unpackRoute(settings, found, commands[found.command]!) : undefined;
    },
    app: () => app ??= unpack(),
  });
}

/**
 * For settings that the build did not see, such as a text with today's date in it. The reader must be loaded first, so
 * a faulty text rejects the run, where from source `createRouter` throws.
 */
function prepareAgain(settings: BaseSettings): Router {
  const ready = import("../run/from_source.ts").then(({ routerFromSource }) => routerFromSource(settings));
  return {
    settings,
    run: async (argv, io) => await (await ready).run(argv, io),
    main: async (argv) => await (await ready).main(argv),
  };
}
