import type { Router } from "../../../mod.ts";
import { FileProblem } from "../problems.ts";
import { readText } from "./text_file.ts";
import { importFile } from "./usage_source.ts";

/** Imports an entry module, which must not run its router when it is imported. */
export async function routerIn(entry: string): Promise<Router> {
  if (runsWhenImported(readText(entry))) {
    throw new FileProblem("would run when it is imported; write: if (import.meta.main) await router.main()");
  }
  const module = await importFile(entry);
  const router = [module.router, module.default].find((each): each is Router =>
    !!(each as Router | undefined)?.settings
  );
  if (!router) throw new FileProblem('exports no router, as "router" or as its default');
  return router;
}

/** Whether a module looks like an entry that can be imported. */
export function exportsRouter(source: string): boolean {
  return /^export (const router\b[^=]*=|default) createRouter\b/m.test(source) && !runsWhenImported(source);
}

function runsWhenImported(source: string): boolean {
  return /^(await )?(\w+|\}\)|createRouter\(.*\))\.main\(/m.test(source);
}
