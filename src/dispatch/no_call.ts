// What a command line asks for when it calls no command: help, the version, or an error.
import type { Fault } from "../match/fault.ts";
import type { Refusal, Refuse } from "../match/match.ts";
import { missingCommand, unknownCommand } from "../match/suggest.ts";
import type { Words } from "../match/words.ts";
import { formatUsage } from "../parser/results.ts";
import { splitAtSpaces } from "../usage/words.ts";
import { type InputError, inputError } from "./errors.ts";
import { COMPLETION } from "./extensions.ts";
import { listCommands } from "./help.ts";
import type { Request } from "./resolve.ts";
import { entriesBelow, followWords, nextWords, type Route } from "./route.ts";
import type { Table } from "./table.ts";
import { PLAIN } from "./theme.ts";

/** A candidate's refusal, and how many typed words led to the candidate. */
export interface Refused {
  length: number;
  refuse: Refuse;
}

/** Reads `tool help remote add`. With only a default command, `help` is an argument like any other. */
export function resolveHelpWord(table: Table, { positionals }: Words, route: Route): Request | InputError | undefined {
  const hasNames = table.entries.some(({ names }) => names.some((name) => name && name !== COMPLETION));
  if (route.path || positionals[0] !== "help" || !hasNames) return undefined;
  const topic = followWords(table, positionals.slice(1));
  const isKnown = topic.next === undefined || topic.candidates.some(({ length }) => length);
  return isKnown ? { kind: "help", route: topic } : routeError(table, topic);
}

/** For words that lead to no candidate. */
export function resolveNone(table: Table, { request, mistake }: Words, route: Route): Request | InputError {
  if (request) return { kind: request, route };
  // An option may be unknown only because its command is mistyped.
  return routeError(table, route, route.next === undefined ? mistake?.() : undefined);
}

export function closestError(table: Table, route: Route, refusals: Refused[]): InputError {
  const longest = refusals[0]!.length;
  const closest = refusals.filter(({ length }) => length === longest).map(({ refuse }) => refuse())
    .reduce((best, each) => each.closeness > best.closeness ? each : best);
  const { fault, closeness } = closest;
  // The words may be on their way to another command, which this one's text knows nothing of.
  const depth = splitAtSpaces(route.path).length;
  const others = entriesBelow(table, route.path).some((entry) =>
    !route.candidates.some((each) => each.entry === entry)
  );
  if (others && closeness < depth + 0.75 && /command|argument/.test(fault.code)) {
    const error = routeError(table, route);
    const isSlip = route.next !== undefined && error.suggestions.length > 0;
    if (isSlip || depth > longest || fault.word === route.next) return error;
  }
  return refusalError(closest);
}

export function refusalError(refusal: Refusal, lines = refusal.lines): InputError {
  return inputError(refusal.fault, formatUsage(lines));
}

function routeError(table: Table, { path, next }: Route, fault?: Fault): InputError {
  const below = entriesBelow(table, path);
  const expected = nextWords(below, path);
  fault ??= next === undefined ? missingCommand(expected) : unknownCommand(next, expected);
  return inputError(fault, listCommands(below, path, PLAIN));
}
