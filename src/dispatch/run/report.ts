// Prints errors and warnings. It is loaded with the core, so that a handler's error is told whatever else has failed.
import { runtime } from "../../host/host.ts";
import { type Descriptor, STDERR, STDOUT } from "../../host/runtime.ts";
import { isClosedPipe } from "../../host/write.ts";
import { escapeControls } from "../../usage/quote.ts";
import { exitCodeOf, handlerError, type RouterError } from "../api/errors.ts";
import { PLAIN, type Style, styleFor } from "../help/style.ts";
import { printAnswer, type RunState } from "./state.ts";

/** Keeps a chain of causes that loops from printing for ever. */
const MOST_CAUSES = 5;

export function warnDeprecated(run: RunState, advice: true | string): void {
  const { command, stderr } = run.context;
  const prefix = styleOf(run, STDERR).paint("warning", `${run.app.settings.name}:`);
  stderr.write(`${prefix} "${command.join(" ")}" is deprecated${advice === true ? "" : `; ${advice}`}\n`);
}

export function reportThrown(run: RunState, thrown: unknown): number | Promise<number> {
  return isQuiet(run, thrown) ? 0 : reportError(run, handlerError(thrown));
}

export async function reportError(run: RunState, error: RouterError): Promise<number> {
  const { app: { settings }, context } = run;
  const print = (error: RouterError) => {
    const text = formatError(error, settings.name, styleOf(run, STDERR));
    return error.kind === "handler" ? context.stderr.write(text) : printAnswer(run, STDERR, text);
  };
  try {
    return exitCodeOf(await (settings.onError ?? print)(error, context)) ?? error.exitCode;
  } catch (thrown) {
    if (isQuiet(run, thrown)) return error.exitCode;
    // The hook or the theme failed, so neither is used again, and neither error is lost.
    for (const each of [error, handlerError(thrown)]) context.stderr.write(formatError(each, settings.name, PLAIN));
    return 1;
  }
}

/** After a signal, an error is only the sound of stopping. */
function isQuiet({ host }: RunState, thrown: unknown): boolean {
  return isClosedPipe(thrown) || !!host.signalCode;
}

/** Asked only when there is something to print, as finding a terminal takes time. */
export function styleOf({ app, context, replaced }: RunState, descriptor: Descriptor): Style {
  const isReplaced = descriptor === STDOUT ? replaced.stdout : replaced.stderr;
  return styleFor(isReplaced ? undefined : runtime().terminalWidth(descriptor), context.env, app.settings.theme);
}

/** What standard error gets when no hook takes an error. */
function formatError(error: RouterError, programName: string, { paint }: Style): string {
  const line = `${paint("error", `${programName}:`)} ${error.message}\n`;
  if (error.kind !== "handler") return error.usage ? `${line}\n${error.usage}\n` : line;
  const stacks: string[] = [];
  let cause = error.code === "cli-error" ? undefined : error.cause;
  for (; cause instanceof Error && stacks.length < MOST_CAUSES; cause = cause.cause) {
    // A message may hold the user's words.
    stacks.push(`${`${cause.stack ?? cause}`.split("\n").map(escapeControls).join("\n")}\n`);
  }
  return line + stacks.join("Caused by: ");
}
