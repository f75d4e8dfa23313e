import { statSync } from "node:fs";
import type { Router } from "../../../mod.ts";
import { FileProblem } from "../problems.ts";
import { importFile } from "./usage_source.ts";

/** Imports an entry module, which must not run its router when it is imported. */
export async function routerIn(entry: string): Promise<Router> {
  statSync(entry);
  const module = await importFile(entry);
  const router = [module.router, module.default].find((each): each is Router =>
    !!(each as Router | undefined)?.settings
  );
  if (!router) throw new FileProblem('exports no router, as "router" or as its default');
  return router;
}
