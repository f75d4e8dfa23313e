import { errorFor } from "../../dispatch/errors/blame.ts";
import { PLAIN } from "../../dispatch/help/style.ts";
import type { App } from "../../dispatch/routing/app.ts";
import { readCommandLine } from "../../dispatch/routing/command_line.ts";
import { routeThroughGroups } from "../../dispatch/routing/find_route.ts";
import { type Attempt, attempt, isRequest, type MatchedCommand } from "../../dispatch/select/attempt.ts";
import { shouldStopTrying, winnerOf } from "../../dispatch/select/winner.ts";
import type { Fault } from "../../match/fault.ts";
import { variablesIn } from "../../match/sources/variables.ts";

/** A command line to try. */
export interface Trial {
  words: string[];
  env?: Record<string, string>;
}

export type Outcome = MatchedCommand | { kind: "help" | "version" } | { kind: "refused"; fault(): Fault };

/** What the router would do, short of schemas and handlers. */
export async function outcomeOf(app: App, { words, env }: Trial): Promise<Outcome> {
  const [route, firstPass] = await routeThroughGroups(app, words);
  if (route.isHelp) return { kind: "help" };
  const attempts: Attempt[] = [];
  for (const candidate of route.candidates) {
    if (attempts.length && shouldStopTrying(attempts, candidate)) break;
    attempts.push(attempt(readCommandLine(app, words, candidate), variablesIn(env)));
  }
  const winner = winnerOf(attempts);
  if (winner?.kind === "call") return winner;
  const request = attempts.length ? attempts.find(isRequest)?.kind : firstPass.request;
  if (request) return { kind: request };
  return { kind: "refused", fault: () => errorFor({ app, route, width: PLAIN.width }, attempts, firstPass.badWord) };
}
