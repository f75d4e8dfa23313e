// A lazy entry promises what its module is, and that is checked once the module has loaded.
import { quote } from "../../text/quote.ts";
import { UsageSyntaxError } from "../../usage/syntax_error.ts";
import { claimingLines, openingsOf } from "./openings.ts";
import { opensWith } from "./paths.ts";
import type { LoadedCommand, RouteEntry } from "./table.ts";

export function checkOpenings({ grammar }: LoadedCommand, name: string): void {
  for (const { pattern, source, line, column } of claimingLines(grammar)) {
    if (openingsOf(pattern).some((opening) => opensWith(opening, name))) continue;
    const problem = `has a usage line that does not open with its name: ${quote(source)}`;
    throw new UsageSyntaxError(`command ${quote(name)} ${problem}`, line, column);
  }
}

export function checkGroup({ isGroup, names }: LoadedCommand, entry: RouteEntry): void {
  const name = quote(entry.names[0]!);
  if (!entry.isGroup) throw new UsageSyntaxError(`command ${name} has no handler; if it is a group, add group: true`);
  if (!isGroup) throw new UsageSyntaxError(`group ${name} has a handler; remove that, or group: true`);
  if (names[0] !== entry.names[0]) throw new UsageSyntaxError(`group ${name} has the text of ${quote(names[0]!)}`);
}
