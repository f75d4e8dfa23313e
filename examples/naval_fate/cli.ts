import { createRouter } from "docroute";
import * as mine from "./commands/mine.ts";
import * as ship from "./commands/ship.ts";

export const router = createRouter({
  name: "naval_fate",
  version: "2.0.0",
  description: "Naval Fate: command a fleet from your terminal.",
  commands: [ship, mine],
  completion: () => import("docroute/completion"),
});

if (import.meta.main) await router.main();
