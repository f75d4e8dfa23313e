import type { Context } from "docroute";

export const options = "-q, --quiet  Print only what the services do.";

export type App = Context<typeof options>;
