// What preparing hands to serving. From source it is worked out from the app, and in a built tool it is stored.
import type { Reading } from "../../match/argv.ts";
import type { Awaitable } from "../api/plugin_data.ts";
import type { Target } from "../context/call.ts";
import type { App } from "../routing/app.ts";

export interface Prepared {
  /** Whether these command words, joined by spaces, lead to a command or towards one. */
  hasPath(path: string): boolean;
  /** The command that has the first claim to those words, loaded. Gives nothing if the short path cannot serve it. */
  routeAt(path: string): Awaitable<DirectRoute | undefined>;
  /** All of the router's commands, for the general path. */
  app(): Awaitable<App>;
}

export interface DirectRoute extends Target {
  reading: Reading;
}
