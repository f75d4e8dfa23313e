import { quote } from "../../text/quote.ts";
import type { LazyCommand } from "../api/command.ts";
import { messageOf } from "../api/errors.ts";
import { loadModule } from "./modules.ts";
import type { Candidate, GroupStep } from "./route.ts";
import type { LoadedCommand, RouteEntry } from "./table.ts";

/** An entry's command. A lazy one is loaded and checked the first time. */
export async function loadEntry(entry: RouteEntry): Promise<LoadedCommand> {
  if (entry.loaded) return entry.loaded;
  const lazy = entry.meta as LazyCommand;
  let module;
  try {
    module = await loadModule(lazy);
  } catch (cause) {
    throwCannotLoad(`command ${quote(lazy.name)}`, cause);
  }
  const loaded = await entry.read!(module, entry);
  return entry.loaded ??= loaded;
}

export function throwCannotLoad(what: string, cause: unknown): never {
  throw new Error(`cannot load ${what}: ${messageOf(cause).split("\n", 1)[0]}`, { cause });
}

export async function loadGroups(groups: readonly GroupStep[]): Promise<void> {
  for (const { entry } of groups) await loadEntry(entry);
}

export async function loadCandidate({ groups, entry }: Candidate): Promise<void> {
  if (groups.length) await loadGroups(groups);
  if (!entry.loaded) await loadEntry(entry);
}
