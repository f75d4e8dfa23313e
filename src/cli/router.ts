import { createRouter, type Router } from "../../mod.ts";
import * as build from "./commands/build.ts";
import * as check from "./commands/check.ts";
import * as diff from "./commands/diff.ts";
import * as gen from "./commands/gen.ts";
import * as importHelp from "./commands/import.ts";
import * as init from "./commands/init.ts";
import * as manual from "./commands/manual.ts";
import * as routes from "./commands/routes.ts";
import * as attempt from "./commands/try.ts";
import { VERSION } from "./version.ts";

export const router: Router = createRouter({
  name: "docroute",
  version: VERSION,
  description: "Tools for authors of docroute programs.",
  commands: [init, importHelp, check, attempt, gen, routes, manual, build, diff],
});
