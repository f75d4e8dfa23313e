// What a command line gets when it calls no command: help, the version, or an error.
import { STDOUT } from "../../host/runtime.ts";
import type { Argv } from "../../match/argv.ts";
import { splitAtSpaces } from "../../usage/strings.ts";
import { exitCodeOf, type InputError } from "../api/errors.ts";
import { composeHelp } from "../help/compose.ts";
import { PLAIN } from "../help/style.ts";
import type { Route } from "../routing/route.ts";
import { type Attempt, isRequest, type MismatchedCommand } from "./attempt.ts";
import { closestError, routeError } from "./blame.ts";
import { loadEntry } from "./load.ts";
import { styleOf } from "./report.ts";
import { printAnswer, type RunState } from "./state.ts";

export function answerWithoutCall(
  run: RunState,
  firstPass: Argv,
  route: Route,
  attempts: readonly Attempt[],
): Promise<number> | InputError {
  const { table } = run.app;
  if (route.isHelp) {
    const isKnown = route.next === undefined || route.candidates.some(({ length }) => length);
    return isKnown ? answerHelp(run, route) : routeError(table, route);
  }
  const request = attempts.length ? attempts.find(isRequest)?.kind : firstPass.request;
  if (request) return request === "help" ? answerHelp(run, route) : answerVersion(run);
  if (attempts.length) return closestError(table, route, attempts as MismatchedCommand[]);
  // An option may be unknown only because its command is mistyped.
  return routeError(table, route, route.next === undefined ? firstPass.badWord : undefined);
}

async function answerVersion(run: RunState): Promise<number> {
  const { onVersion, version = "" } = run.app.settings;
  const outcome = onVersion ? onVersion({ version }, run.context) : printAnswer(run, STDOUT, `${version}\n`);
  return exitCodeOf(await outcome) ?? 0;
}

async function answerHelp(run: RunState, { path, candidates }: Route): Promise<number> {
  const { app, context } = run;
  const { onHelp } = app.settings;
  context.command = splitAtSpaces(path);
  const named = candidates.filter(({ length }) => length === context.command.length).map(({ entry }) => entry);
  await Promise.all(named.map(loadEntry));
  const style = styleOf(run, STDOUT);
  const help = composeHelp(app, path, named, onHelp ? { ...style, paint: PLAIN.paint } : style);
  return exitCodeOf(await (onHelp ? onHelp({ help }, context) : printAnswer(run, STDOUT, help))) ?? 0;
}
