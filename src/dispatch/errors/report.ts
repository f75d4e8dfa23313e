// Prints errors. It is loaded with the core, so that a handler's error is told whatever else has failed.
import { runtime } from "../../host/host.ts";
import { type Descriptor, STDERR, STDOUT } from "../../host/runtime.ts";
import { isClosedPipe } from "../../host/write.ts";
import {
  exitCodeOf,
  type HandlerError,
  handlerError,
  type InputError,
  type RouterError,
  type ValidationError,
} from "../api/errors.ts";
import { printAnswer, type RunState } from "../context/run_state.ts";
import { type ErrorLayout, PLAIN, type Style, styleFor } from "../help/style.ts";
import { redact } from "../schema/redact.ts";
import { traceOf } from "./trace.ts";

const AS_WRITTEN: ErrorLayout = { message: String, usage: String, hint: String };

export function reportThrown(run: RunState, thrown: unknown): number | Promise<number> {
  const error = errorToTell(run, thrown);
  return error ? reportError(run, error) : 0;
}

/** Like `reportThrown`, for a process that is about to exit and so cannot wait for a hook. */
export function reportAtOnce(run: RunState, thrown: unknown): number {
  const error = errorToTell(run, thrown);
  if (error) reportError(run, error, true);
  return error?.exitCode ?? 0;
}

/** Gives an error to `onError`, or prints it, and resolves to the exit code. It never rejects. */
export async function reportError(run: RunState, error: RouterError, isUrgent = false): Promise<number> {
  const { router: { settings }, context } = run;
  const print = (error: RouterError) =>
    error.kind === "handler" ? printHandlerError(run, error, isUrgent) : printUsageError(run, error);
  run.host.conclude = () => error.exitCode;
  try {
    return exitCodeOf(await (settings.onError ?? print)(error, context)) ?? error.exitCode;
  } catch (thrown) {
    const failure = errorToTell(run, thrown);
    if (!failure) return error.exitCode;
    try {
      // The hook or the theme failed, so neither is used again, and neither error is lost.
      for (const each of [error, failure]) await context.stderr.write(formatError(run, each, PLAIN));
    } catch {
      // Standard error itself has failed, so only the exit code can tell.
      return error.exitCode || 1;
    }
    return 1;
  }
}

async function printUsageError(run: RunState, error: InputError | ValidationError): Promise<void> {
  const style = styleOf(run, STDERR);
  const layout = style.isTerminal || style.paint !== PLAIN.paint ? await loadLayout(run, style) : AS_WRITTEN;
  await printAnswer(run, STDERR, formatError(run, error, style, layout));
}

/** An urgent error is written before the first `await`, so it is not wrapped. */
async function printHandlerError(run: RunState, error: HandlerError, isUrgent: boolean): Promise<void> {
  const style = styleOf(run, STDERR);
  let isTold = false;
  const tell = (layout: ErrorLayout) => {
    if (isTold) return;
    isTold = true;
    return run.context.stderr.write(formatError(run, error, style, layout));
  };
  if (isUrgent || !style.isTerminal || error.code !== "cli-error") return await tell(AS_WRITTEN);
  // The process may have to end while the layout is loading.
  run.host.conclude = () => {
    tell(AS_WRITTEN);
    return error.exitCode;
  };
  await tell(await loadLayout(run, style));
}

async function loadLayout({ router }: RunState, style: Style): Promise<ErrorLayout> {
  try {
    const { errorLayout } = await import("../help/error_layout.ts");
    return errorLayout(router.settings.name, style);
  } catch {
    // The tool may have replaced its own files, or used up its descriptors. The error matters more than its layout.
    return AS_WRITTEN;
  }
}

function errorToTell(run: RunState, thrown: unknown): RouterError | undefined {
  try {
    if (isQuiet(run, thrown)) return undefined;
    // `using` wraps an error whose clean-up failed too.
    const { error, suppressed = thrown } = Object(thrown);
    return suppressed !== thrown && isQuiet(run, error)
      ? errorToTell(run, suppressed)
      : withoutSecrets(run, handlerError(thrown));
  } catch {
    return { ...handlerError({ message: "uncaught object" }), cause: thrown };
  }
}

function withoutSecrets({ secrets }: RunState, error: HandlerError): HandlerError {
  const { message, hint } = error;
  return { ...error, message: redact(message, secrets), ...hint && { hint: redact(hint, secrets) } };
}

/** A closed pipe, and the abort after a signal, only mean that the tool is stopping, so they are not reported. */
function isQuiet(run: RunState, thrown: unknown): boolean {
  if (thrown instanceof AggregateError && thrown.errors.length) {
    return thrown.errors.every((each) => isQuiet(run, each));
  }
  return isClosedPipe(thrown) || !!run.host.signal && Object(thrown).name === "AbortError";
}

/** Call this only when there is something to print, because finding out about the terminal takes time. */
export function styleOf({ router, context, replaced }: RunState, descriptor: Descriptor): Style {
  const own = descriptor === STDOUT ? replaced.stdout : replaced.stderr;
  const width = own ? own.isTerminal ? own.columns ?? 0 : undefined : runtime().terminalWidth(descriptor);
  return styleFor(width, context.env, router.settings.theme);
}

/** What standard error gets when no hook takes an error. */
function formatError({ router, secrets }: RunState, error: RouterError, { paint }: Style, layout = AS_WRITTEN): string {
  const line = `${layout.message(`${paint("error", `${router.settings.name}:`)} ${error.message}`)}\n`;
  if (error.kind !== "handler") {
    const { usage, helpCommand } = error;
    return line + (usage && `\n${layout.usage(usage)}\n`) +
      (helpCommand ? `\n${layout.hint(`Run "${helpCommand}" for more.`)}\n` : "");
  }
  if (error.code !== "cli-error") return line + redact(traceOf(error.cause), secrets);
  return (error.message && line) + (error.hint ? `${layout.hint(error.hint)}\n` : "");
}
