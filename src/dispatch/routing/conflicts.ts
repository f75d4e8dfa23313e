import { quote } from "../../text/quote.ts";
import type { Grammar, Pattern } from "../../usage/grammar.ts";
import { UsageSyntaxError } from "../../usage/syntax_error.ts";
import { claimingLines } from "./openings.ts";
import type { RouteEntry } from "./table.ts";

/**
 * Throws if two entries conflict. Two loaded commands may start with the same words, but may not have the same usage
 * line. A lazy entry, a group or an alias may not share its words at all.
 */
export function checkConflicts(others: readonly RouteEntry[], entry: RouteEntry, path: string): void {
  const isAlone = ({ loaded, isGroup, meta }: RouteEntry) => !loaded || isGroup || meta.aliases?.includes(path);
  const opens = (each: RouteEntry) => isAlone(each) || each.loaded!.openings.includes(path);
  for (const other of opens(entry) ? others.filter(opens) : []) {
    const claim = isAlone(other) || isAlone(entry)
      ? path
      : duplicateUsageLine(other.loaded!.grammar, entry.loaded!.grammar);
    if (claim) throw new UsageSyntaxError(`${identify(other)} and ${identify(entry)} both claim ${quote(claim)}`);
  }
}

function identify({ index, names }: RouteEntry): string {
  return `commands[${index}] (${quote(names.join(", "))})`;
}

/** A line of `b` that `a` has too, but for the names of its arguments. */
function duplicateUsageLine(a: Grammar, b: Grammar): string | undefined {
  const shape = (pattern: Pattern): string =>
    "element" in pattern
      ? pattern.type === "Argument" ? "<>" : pattern.element.name
      : `${pattern.type}(${pattern.children.map(shape)})`;
  const shapes = claimingLines(a).map(({ pattern }) => shape(pattern));
  return claimingLines(b).find(({ pattern }) => shapes.includes(shape(pattern)))?.source;
}
