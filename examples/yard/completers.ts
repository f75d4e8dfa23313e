import type { Compose } from "./commands/compose/mod.ts";
import { readProject } from "./project.ts";

/** No middleware runs for a completer, so it reads the files by itself. */
export function services(_word: string, { globals }: Pick<Compose, "globals">): Iterable<string> {
  return readProject(globals.project, globals.file).services.keys();
}
