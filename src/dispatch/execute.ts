import type { Match } from "../match/match.ts";
import { createView } from "../parser/view.ts";
import { type Declaration, keysOf, loadEntry } from "./entry.ts";
import { exitCodeOf, type RouterError } from "./errors.ts";
import { askExtension } from "./extensions.ts";
import { runLayers } from "./middleware.ts";
import { answerRequest, reportError, reportThrown, warnDeprecated } from "./report.ts";
import { type Call, resolve } from "./resolve.ts";
import { findRoute } from "./route.ts";
import type { Run } from "./run.ts";
import { readFor } from "./tool.ts";
import { validateCall } from "./validate.ts";

type Ending = number | RouterError;

/** Takes a command line all the way to an exit code. It never rejects. */
export function execute(run: Run, argv: readonly string[]): Promise<number> {
  // A file that does not await `main` must get to its end before a handler runs.
  return Promise.resolve().then(() => answer(run, argv, true)).then(
    (ending) => typeof ending === "number" ? ending : reportError(run, ending),
    (thrown) => reportThrown(run, thrown),
  );
}

/** Starts again after each wait for a module, so that a command that is at hand waits for nothing. */
function answer(run: Run, argv: readonly string[], mayExtend?: boolean): Ending | Promise<Ending> {
  const { settings, table } = run.tool;
  const opening = readFor(run.tool, argv);
  const route = findRoute(table, opening);
  const extended = mayExtend && (settings.completion || settings.external) && askExtension(run, argv, route);
  if (extended) return extended.then((code) => code ?? answer(run, argv));

  const resolution = resolve(run, argv, opening, route);
  if (resolution.kind === "call") return call(run, resolution);
  if (resolution.kind === "load") return loadEntry(resolution.entry).then(() => answer(run, argv));
  return resolution.kind === "input" ? resolution : answerRequest(run, resolution);
}

function call(run: Run, resolution: Call): Promise<Ending> {
  const { candidate, loaded, globals } = resolution;
  const { tool, context } = run;
  const args = viewOf(loaded, resolution.match);
  context.command = candidate.words;
  if (globals) context.globals = viewOf(tool.globals!, globals);
  return loaded.schema || tool.globals?.schema
    ? validateCall(run, resolution, args).then<Ending>((error) => error ?? handle(run, resolution, args))
    : handle(run, resolution, args);
}

function viewOf(declaration: Declaration, { values }: Match): Record<string, unknown> {
  return createView(keysOf(declaration))(values);
}

function handle(run: Run, { candidate, loaded: { command } }: Call, args: object): Promise<number> {
  const { context } = run;
  const { middleware } = run.tool.settings;
  const deprecated = candidate.entry.listing.deprecated ?? command.deprecated;
  if (deprecated) warnDeprecated(run, deprecated);
  const handler = () =>
    Promise.resolve(command.handler(args as never, context as never)).then((returned) => exitCodeOf(returned) ?? 0);
  return middleware ? runLayers(middleware, context, handler) : handler();
}
