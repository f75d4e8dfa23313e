import { quote } from "../../usage/quote.ts";
import { UsageSyntaxError } from "../../usage/syntax_error.ts";
import type { LazyCommand } from "../api/command.ts";
import { messageOf } from "../api/errors.ts";
import { type LoadedCommand, readCommand, type RouteEntry } from "../routing/entry.ts";
import { claimingLines, openingsOf, opensWith } from "../routing/openings.ts";

/** An entry's command. A lazy one is loaded and checked the first time. */
export async function loadEntry(entry: RouteEntry): Promise<LoadedCommand> {
  if (entry.loaded) return entry.loaded;
  const { name, load } = entry.meta as LazyCommand;
  let loaded;
  try {
    loaded = readCommand(await load());
  } catch (cause) {
    throw new Error(`cannot load command ${quote(name)}: ${messageOf(cause).split("\n", 1)[0]}`, { cause });
  }
  checkOpenings(loaded, name);
  return entry.loaded ??= loaded;
}

function checkOpenings({ grammar }: LoadedCommand, name: string): void {
  for (const { pattern, source, line, column } of claimingLines(grammar)) {
    if (openingsOf(pattern).some((opening) => opensWith(opening, name))) continue;
    const problem = `has a usage line that does not open with its name: ${quote(source)}`;
    throw new UsageSyntaxError(`command ${quote(name)} ${problem}`, line, column);
  }
}
