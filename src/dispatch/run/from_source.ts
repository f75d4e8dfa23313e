import type { BaseSettings, Router } from "../api/router.ts";
import { readApp } from "../routing/read_app.ts";
import { preparedFrom } from "./prepare_route.ts";
import { routerFor } from "./router.ts";

/** Prepares a router's texts, and throws if one is faulty. */
export function routerFromSource(settings: BaseSettings): Router {
  return routerFor(settings, preparedFrom(readApp(settings)));
}
