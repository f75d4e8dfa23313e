// Prepares a router at build time.
import type { BaseSettings } from "../api/router.ts";
import { loadEntry } from "../routing/load.ts";
import { appOf } from "../routing/read_app.ts";
import { packApp } from "./pack_app.ts";
import { packRoutes } from "./pack_routes.ts";
import type { PackedRouter } from "./packed.ts";

/** Loads every lazy command. `onUnloadable` is told of one that fails, which the built tool then tries by itself. */
export async function packRouter(
  settings: BaseSettings,
  onUnloadable: (error: unknown) => void,
): Promise<PackedRouter> {
  const app = appOf(settings);
  for (const entry of app.table.entries) await loadEntry(entry).catch(onUnloadable);
  return { routes: packRoutes(app), app: packApp(app) };
}
