import type { Host } from "../host/host.ts";
import { ClosedPipe, type Io } from "../host/io.ts";
import type { Descriptor } from "../host/runtime.ts";
import type { Match } from "../match/match.ts";
import { type Lookup, sourceOf } from "../match/values.ts";
import { lookupIn } from "../parser/parser.ts";
import { formatUsage } from "../parser/results.ts";
import { createView } from "../parser/view.ts";
import { splitAtSpaces } from "../usage/words.ts";
import type { OpenContext } from "./context.ts";
import { exitCodeOf, handlerError, type RouterError, type ValidationIssue } from "./errors.ts";
import { composeHelp } from "./help.ts";
import { runLayers } from "./middleware.ts";
import { formatError } from "./report.ts";
import { type Call, readFor, resolve, type Tool } from "./resolve.ts";
import { findRoute } from "./route.ts";
import type { Declaration } from "./table.ts";
import { PLAIN, type Style, styleFor } from "./theme.ts";
import { applySchema } from "./validate.ts";

/** One run of a router. */
export interface Run {
  tool: Tool;
  context: OpenContext;
  host: Host;
  /** What the caller gave in place of the process's own. */
  replaced: Partial<Io>;
}

/** What an `Extension` holds. */
export interface ExtensionHooks {
  /** Takes over a run and gives its exit code, or gives nothing and leaves it to the router. */
  answer(run: Run, argv: readonly string[]): Promise<number | undefined> | undefined;
  /** The command that it adds to a tool of that name. */
  command?(tool: string): object;
}

/** Asked only when there is something to print, as finding a terminal takes time. */
function styleOf({ tool, context, host, replaced }: Run, descriptor: Descriptor): Style {
  const isReplaced = descriptor === 1 ? replaced.stdout : replaced.stderr;
  return styleFor(isReplaced ? undefined : host.runtime.terminalWidth(descriptor), context.env, tool.settings.theme);
}

/** Takes a command line all the way to an exit code. It never rejects. */
export async function execute(run: Run, argv: readonly string[]): Promise<number> {
  const { tool: { settings }, context } = run;
  // After a signal, an error is only the sound of stopping.
  const isQuiet = (thrown: unknown) => thrown instanceof ClosedPipe || run.host.signalCode;
  let error: RouterError;
  try {
    const outcome = await answer(run, argv);
    if (typeof outcome === "number") return outcome;
    error = outcome;
  } catch (thrown) {
    if (isQuiet(thrown)) return 0;
    error = handlerError(thrown);
  }
  const print = (error: RouterError) => context.stderr.write(formatError(error, settings.name, styleOf(run, 2)));
  try {
    return exitCodeOf(await (settings.onError ?? print)(error, context)) ?? error.exitCode;
  } catch (thrown) {
    if (isQuiet(thrown)) return error.exitCode;
    // The hook or the theme failed, so neither is used again, and neither error is lost.
    for (const each of [error, handlerError(thrown)]) context.stderr.write(formatError(each, settings.name, PLAIN));
    return 1;
  }
}

async function answer(run: Run, argv: readonly string[]): Promise<number | RouterError> {
  const { tool, context } = run;
  const { completion, external, onHelp, onVersion, version = "" } = tool.settings;
  const lookup = lookupIn(context.env);
  const opening = readFor(tool, argv);
  const route = findRoute(tool.table, opening);
  const extension = argv[0] === "completion" && completion || !route.path && route.next && external;
  const code = extension && await ((await extension()).extension as ExtensionHooks).answer(run, argv);
  if (typeof code === "number") return code;

  const resolution = await resolve(tool, argv, opening, route, lookup);
  if (resolution.kind === "input") return resolution;
  if (resolution.kind === "call") return call(run, resolution, lookup);
  if (resolution.kind === "version") {
    return exitCodeOf(await (onVersion ? onVersion({ version }, context) : context.stdout.write(`${version}\n`))) ?? 0;
  }
  context.command = splitAtSpaces(resolution.route.path);
  const style = styleOf(run, 1);
  const help = await composeHelp(tool.settings, resolution.route, onHelp ? { ...style, paint: PLAIN.paint } : style);
  return exitCodeOf(await (onHelp ? onHelp({ help }, context) : context.stdout.write(help))) ?? 0;
}

async function call(
  run: Run,
  { candidate, loaded, match, globals }: Call,
  lookup: Lookup,
): Promise<number | RouterError> {
  const { tool, context } = run;
  const { name, middleware = [] } = tool.settings;
  const issues: ValidationIssue[] = [];

  async function validate(
    { grammar, keys, schema }: Declaration,
    { values, bindings }: Match,
  ): Promise<Record<string, unknown>> {
    const view = createView(keys)(values);
    const nameOf = (key: string) => {
      const element = grammar.elements[keys.indexOf(key)];
      return element && sourceOf(element, bindings, lookup);
    };
    if (schema) { for (const issue of await applySchema(schema, view, nameOf)) issues.push(issue); }
    return view;
  }

  context.command = candidate.words;
  if (globals) context.globals = await validate(tool.globals!, globals);
  const args = await validate(loaded, match);
  if (issues[0]) {
    const { message, word } = issues[0];
    const usage = formatUsage([match.line]);
    return { kind: "validation", code: "invalid-value", message, word, suggestions: [], issues, usage, exitCode: 2 };
  }

  const deprecated = candidate.entry.listing.deprecated ?? loaded.command.deprecated;
  if (deprecated) {
    const advice = deprecated === true ? "" : `; ${deprecated}`;
    context.stderr.write(
      `${styleOf(run, 2).paint("warning", `${name}:`)} "${candidate.words.join(" ")}" is deprecated${advice}\n`,
    );
  }
  return runLayers(middleware, context, () => loaded.command.handler(args as never, context as never));
}
