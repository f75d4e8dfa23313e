// What a command line gets when it calls no command: help, the version, or an error.
import { STDERR, STDOUT } from "../../host/runtime.ts";
import type { Argv } from "../../match/argv.ts";
import { withoutWords } from "../../match/explain.ts";
import { splitAtSpaces } from "../../text/words.ts";
import { exitCodeOf, type InputError } from "../api/errors.ts";
import { type GeneralRun, printAnswer } from "../context/run_state.ts";
import { composeHelp, composeTopic } from "../help/compose.ts";
import { PLAIN, type Style } from "../help/style.ts";
import type { App } from "../routing/app.ts";
import { entriesBelow } from "../routing/below.ts";
import { type CommandLine, readCommandLine } from "../routing/command_line.ts";
import { loadEntry, loadGroups } from "../routing/load.ts";
import { claimingLines, openingsOf } from "../routing/openings.ts";
import { type Candidate, followHelp, type Route } from "../routing/route.ts";
import { mayBeShown } from "../routing/visibility.ts";
import { type Attempt, isRequest } from "../select/attempt.ts";
import { winnerOf } from "../select/winner.ts";
import { errorFor, unknownCommandError } from "./blame.ts";
import { styleOf } from "./report.ts";

export async function answerWithoutCall(
  run: GeneralRun,
  firstPass: Argv,
  route: Route,
  attempts: readonly Attempt[],
): Promise<number | InputError> {
  const { app } = run;
  if (route.topic) return printHelp(run, [], (style) => composeTopic(app, route.topic!, style));
  if (isHelpBelowCommand(app, route, attempts)) route = followHelp(app.table, route);
  const request = route.isHelp ? "help" : attempts.length ? attempts.find(isRequest)?.kind : firstPass.request;
  const errorContext = () => ({ app, route, width: styleOf(run, STDERR).width });
  const withoutSecrets = (error: InputError) => maskStrayWord(error, firstPass, attempts);
  if (!request) return withoutSecrets(errorFor(errorContext(), attempts, firstPass.badWord));

  const words = splitAtSpaces(route.path);
  const named = route.candidates.filter((candidate) => candidate.words.length === words.length);
  await loadGroups(route.groups);
  await Promise.all(named.map(({ entry }) => loadEntry(entry)));
  // After `help`, a word is never the default command's argument.
  const lines = route.isHelp
    ? named.filter(() => words.length).map((candidate) => lineOfWords(app, route, candidate))
    : attempts.map(({ line }) => line);
  const unknown = route.next !== undefined && unknownCommandError(errorContext(), lines);
  if (unknown) return withoutSecrets(unknown);
  if (request === "version") return answerVersion(run);
  const shown = named.filter((candidate) => mayBeShown(app.table, route, candidate) && claimsPath(candidate)).map((
    { entry },
  ) => entry);
  return printHelp(run, words, (style) => composeHelp(app, route, shown, style));
}

/** If an inherited `[secret]` option was typed, an unexpected word may be a piece of the secret, so it is masked. */
function maskStrayWord(error: InputError, firstPass: Argv, attempts: readonly Attempt[]): InputError {
  const inherited = attempts.flatMap(({ line }) => line.inherited.map(({ argv }) => argv));
  // The first pass knows no command, so it may have taken a command's `--to` for an abbreviation of `--token`.
  const hasSecret = (attempts.length ? inherited : [firstPass]).some(({ options }) =>
    [...options.keys()].some(({ secret }) => secret)
  );
  const commands = attempts.flatMap(({ line }) => line.own.usage.grammar.elements);
  return hasSecret ? { ...error, ...withoutWords(error, firstPass, commands) } : error;
}

/** A line such as `tool [--help]` does not make its text the help of the whole tool. */
function claimsPath({ entry, words }: Candidate): boolean {
  return words.length > 0 ||
    claimingLines(entry.loaded!.grammar).some(({ pattern }) => openingsOf(pattern).includes(""));
}

/** `tool remote help add`, where `remote` is a command that has no use for the word. */
function isHelpBelowCommand({ table }: App, { path, rest, isHelp }: Route, attempts: readonly Attempt[]): boolean {
  return !isHelp && !!path && rest[0] === "help" && !winnerOf(attempts) &&
    entriesBelow(table, path).some(({ names }) => names.some((name) => name.startsWith(`${path} `)));
}

function lineOfWords(app: App, { rest }: Route, candidate: Candidate): CommandLine {
  return readCommandLine(app, [...candidate.typed, ...rest.map((word) => word ?? "--")], candidate);
}

async function answerVersion(run: GeneralRun): Promise<number> {
  const { onVersion, version = "" } = run.app.settings;
  const outcome = onVersion ? onVersion({ version }, run.context) : printAnswer(run, STDOUT, `${version}\n`);
  return exitCodeOf(await outcome) ?? 0;
}

async function printHelp(run: GeneralRun, command: string[], compose: (style: Style) => string): Promise<number> {
  const { app: { settings: { onHelp } }, context } = run;
  context.command = command;
  const style = styleOf(run, STDOUT);
  const help = compose(onHelp ? { ...style, paint: PLAIN.paint } : style);
  return exitCodeOf(await (onHelp ? onHelp({ help }, context) : printAnswer(run, STDOUT, help))) ?? 0;
}
