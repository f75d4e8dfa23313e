// `docroute build` puts this file in the place of run/create_router.ts.
import type { BaseSettings, Router } from "../api/router.ts";
import { builtRouter } from "./built_router.ts";
import { PACKED_ROUTES } from "./routes.ts";

export function createRouter(settings: BaseSettings): Router {
  return builtRouter(settings, PACKED_ROUTES, async (index) => (await import("./apps.ts")).PACKED_APPS[index]!);
}
