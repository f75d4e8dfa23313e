// What a command line gets when it calls no command: help, the version, or an error.
import { STDOUT } from "../../host/runtime.ts";
import type { Argv } from "../../match/argv.ts";
import { splitAtSpaces } from "../../usage/strings.ts";
import { exitCodeOf, type InputError } from "../api/errors.ts";
import { composeHelp } from "../help/compose.ts";
import { PLAIN } from "../help/style.ts";
import type { App } from "../routing/app.ts";
import { type CommandLine, readCommandLine } from "../routing/command_line.ts";
import type { RouteEntry } from "../routing/entry.ts";
import type { Candidate, Route } from "../routing/route.ts";
import { mayBeShown } from "../routing/visibility.ts";
import { type Attempt, isRequest } from "./attempt.ts";
import { errorFor, unknownCommandError } from "./blame.ts";
import { loadEntry } from "./load.ts";
import { styleOf } from "./report.ts";
import { printAnswer, type RunState } from "./state.ts";

export async function answerWithoutCall(
  run: RunState,
  firstPass: Argv,
  route: Route,
  attempts: readonly Attempt[],
): Promise<number | InputError> {
  const { app } = run;
  const request = route.isHelp ? "help" : attempts.length ? attempts.find(isRequest)?.kind : firstPass.request;
  if (!request) return errorFor(app, route, attempts, firstPass.badWord);

  const depth = splitAtSpaces(route.path).length;
  const named = route.candidates.filter(({ words }) => words.length === depth);
  await Promise.all(named.map(({ entry }) => loadEntry(entry)));
  // After `help`, a word is never the default command's argument.
  const lines = route.isHelp
    ? named.filter(() => depth).map((candidate) => lineOfWords(app, route, candidate))
    : attempts.map(({ line }) => line);
  const unknown = unknownCommandError(app, route, lines);
  if (unknown) return unknown;
  if (request === "version") return answerVersion(run);
  const shown = named.filter((candidate) => mayBeShown(app.table, route, candidate));
  return answerHelp(run, route.path, shown.map(({ entry }) => entry));
}

function lineOfWords(app: App, { rest }: Route, candidate: Candidate): CommandLine {
  return readCommandLine(app, [...candidate.typed, ...rest.map((word) => word ?? "--")], candidate);
}

async function answerVersion(run: RunState): Promise<number> {
  const { onVersion, version = "" } = run.app.settings;
  const outcome = onVersion ? onVersion({ version }, run.context) : printAnswer(run, STDOUT, `${version}\n`);
  return exitCodeOf(await outcome) ?? 0;
}

async function answerHelp(run: RunState, path: string, named: RouteEntry[]): Promise<number> {
  const { app, context } = run;
  const { onHelp } = app.settings;
  context.command = splitAtSpaces(path);
  const style = styleOf(run, STDOUT);
  const help = composeHelp(app, path, named, onHelp ? { ...style, paint: PLAIN.paint } : style);
  return exitCodeOf(await (onHelp ? onHelp({ help }, context) : printAnswer(run, STDOUT, help))) ?? 0;
}
