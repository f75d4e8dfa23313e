// Picks the error for a command line that no command took.
import type { BadWord } from "../../match/argv.ts";
import { closestOf } from "../../match/closeness.ts";
import { badWordFault, explain } from "../../match/explain.ts";
import { missingCommand, unknownCommand } from "../../match/suggest.ts";
import { formatUsage } from "../../parser/results.ts";
import { splitAtSpaces } from "../../usage/strings.ts";
import { type InputError, inputError } from "../api/errors.ts";
import { listCommands } from "../help/list.ts";
import { PLAIN } from "../help/style.ts";
import { entriesBelow, nextWords, type Route } from "../routing/route.ts";
import type { Table } from "../routing/table.ts";
import type { MismatchedCommand } from "./attempt.ts";

export function closestError(table: Table, route: Route, attempts: readonly MismatchedCommand[]): InputError {
  const { mismatch, fitted } = attempts.at(-1)!;
  if (fitted) return inputError(explain(mismatch).fault, formatUsage([fitted]));

  const longest = attempts[0]!.line.candidate.length;
  const rivals = attempts.filter(({ line }) => line.candidate.length === longest);
  const { fault, lines, closeness } = closestOf(rivals.map(({ mismatch }) => explain(mismatch)));
  // The words may be on their way to another command, which this one's text knows nothing of.
  const depth = splitAtSpaces(route.path).length;
  const hasOthers = entriesBelow(table, route.path).some((entry) =>
    !route.candidates.some((each) => each.entry === entry)
  );
  if (hasOthers && closeness.commands <= depth && /command|argument/.test(fault.code)) {
    const error = routeError(table, route);
    const isSlip = route.next !== undefined && error.suggestions.length > 0;
    if (isSlip || depth > longest || fault.word === route.next) return error;
  }
  return inputError(fault, formatUsage(lines));
}

/** For words that lead to no command. */
export function routeError(table: Table, { path, next }: Route, badWord?: BadWord): InputError {
  const below = entriesBelow(table, path);
  const expected = nextWords(below, path);
  const fault = next === undefined ? missingCommand(expected) : unknownCommand(next, expected);
  return inputError(badWord ? badWordFault(badWord) : fault, listCommands(below, path, PLAIN));
}
