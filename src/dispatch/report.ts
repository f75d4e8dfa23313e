// All that the router prints by itself, or hands to a hook.
import { runtime } from "../host/host.ts";
import type { Descriptor } from "../host/runtime.ts";
import { isClosedPipe } from "../host/write.ts";
import { escapeControls } from "../usage/quote.ts";
import { splitAtSpaces } from "../usage/words.ts";
import { exitCodeOf, handlerError, type RouterError } from "./errors.ts";
import { composeHelp } from "./help.ts";
import type { Request } from "./resolve.ts";
import { printAnswer, type Run } from "./run.ts";
import { PLAIN, type Style, styleFor } from "./theme.ts";

/** Keeps a chain of causes that loops from printing for ever. */
const MOST_CAUSES = 5;

export async function answerRequest(run: Run, { kind, route }: Request): Promise<number> {
  const { tool, context } = run;
  const { onHelp, onVersion, version = "" } = tool.settings;
  if (kind === "version") {
    return exitCodeOf(await (onVersion ? onVersion({ version }, context) : printAnswer(run, 1, `${version}\n`))) ?? 0;
  }
  context.command = splitAtSpaces(route.path);
  const style = styleOf(run, 1);
  const help = await composeHelp(tool, route, onHelp ? { ...style, paint: PLAIN.paint } : style);
  return exitCodeOf(await (onHelp ? onHelp({ help }, context) : printAnswer(run, 1, help))) ?? 0;
}

export function warnDeprecated(run: Run, advice: true | string): void {
  const { command, stderr } = run.context;
  const tool = styleOf(run, 2).paint("warning", `${run.tool.settings.name}:`);
  stderr.write(`${tool} "${command.join(" ")}" is deprecated${advice === true ? "" : `; ${advice}`}\n`);
}

export function reportThrown(run: Run, thrown: unknown): number | Promise<number> {
  return isQuiet(run, thrown) ? 0 : reportError(run, handlerError(thrown));
}

export async function reportError(run: Run, error: RouterError): Promise<number> {
  const { tool: { settings }, context } = run;
  const print = (error: RouterError) => {
    const text = formatError(error, settings.name, styleOf(run, 2));
    return error.kind === "handler" ? context.stderr.write(text) : printAnswer(run, 2, text);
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
function isQuiet({ host }: Run, thrown: unknown): boolean {
  return isClosedPipe(thrown) || !!host.signalCode;
}

/** Asked only when there is something to print, as finding a terminal takes time. */
function styleOf({ tool, context, replaced }: Run, descriptor: Descriptor): Style {
  const isReplaced = descriptor === 1 ? replaced.stdout : replaced.stderr;
  return styleFor(isReplaced ? undefined : runtime().terminalWidth(descriptor), context.env, tool.settings.theme);
}

/** What standard error gets when no hook takes an error. */
function formatError(error: RouterError, tool: string, { paint }: Style): string {
  const line = `${paint("error", `${tool}:`)} ${error.message}\n`;
  if (error.kind !== "handler") return error.usage ? `${line}\n${error.usage}\n` : line;
  const stacks: string[] = [];
  let cause = error.code === "cli-error" ? undefined : error.cause;
  for (; cause instanceof Error && stacks.length < MOST_CAUSES; cause = cause.cause) {
    // A message may hold the user's words.
    stacks.push(`${`${cause.stack ?? cause}`.split("\n").map(escapeControls).join("\n")}\n`);
  }
  return line + stacks.join("Caused by: ");
}
