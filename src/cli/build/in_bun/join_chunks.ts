// Bun gives a chunk to each set of files that need the same code. That cuts what docroute needs at every start into
// eight files or more, and each file costs the start time.
import { appendFileSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import type { Bundle } from "./bundle.ts";

const STATIC_IMPORT = /\b(?:from|import)\s*"\.\/([^"]+)"/g;

/**
 * Has each file that loads later import all of docroute's start chunks, so that the next bundling makes one of them.
 * Those chunks have run by then, so this changes no order. A chunk with other code is left out, as it may be waiting for
 * the very file that would then wait for it.
 */
export function joinStartChunks({ entry, modules, docrouteChunks }: Bundle): void {
  const atStart = filesAtStart(
    new Map(modules.map((file) => [basename(file), readFileSync(file, "utf8")])),
    basename(entry),
  );
  const imports = docrouteChunks.filter((name) => atStart.has(name)).map((name) => `\nimport "./${name}";`).join("");
  for (const file of modules) if (!atStart.has(basename(file))) appendFileSync(file, imports);
}

/** The entry and the chunks that it imports statically. `modules` has the code by file name. */
function filesAtStart(modules: ReadonlyMap<string, string>, entry: string): Set<string> {
  const atStart = new Set([entry]);
  for (const name of atStart) {
    for (const [, imported] of modules.get(name)?.matchAll(STATIC_IMPORT) ?? []) atStart.add(imported!);
  }
  return atStart;
}
