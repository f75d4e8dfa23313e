import type { Router, RouterSettings } from "../api/router.ts";
import { readApp } from "../routing/read_app.ts";
import { preparedFrom } from "./prepare_route.ts";
import { routerFor } from "./router.ts";

/** Prepares a router's texts, and throws if one is faulty. */
export function routerFromSource(settings: RouterSettings): Router {
  return routerFor(settings, preparedFrom(readApp(settings)));
}
