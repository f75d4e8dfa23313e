// Takes one call through the router, and lets nothing run but what was named.
import { describeMatch, type PluginRun } from "../../../lib/plugin.ts";
import { divertTo } from "../../host/divert.ts";
import { createStdin } from "../../host/io.ts";
import { splitAtSpaces } from "../../text/words.ts";
import { valuesForEmptied } from "./emptied.ts";
import { isLineFilled, optionsLeftOut, readsFiles } from "./from_files.ts";
import { readGiven } from "./given.ts";
import { layOut } from "./layout.ts";
import { record } from "./output.ts";
import { positionalsFor } from "./positionals.ts";
import { type Input, Refusal, type Tool, type Typed, type Uses } from "./tool.ts";
import { type RunWatched, SILENCE } from "./watch.ts";

export type Result = { content: { type: "text"; text: string }[]; isError: boolean };

/** What all calls share. */
export interface Session {
  /** The run of the command `mcp`. */
  server: PluginRun;
  run: RunWatched;
}

interface Plan {
  words: string[];
  /** The command words that the router must find. */
  route: string[];
  /** What it must read for the command's elements. */
  own: Typed;
  /** The inputs that the call says have no value. */
  emptied: Input[];
  /** The line lacks something unless a file gives some of these options. Empty if the call is whole by itself. */
  leftToFiles: Input[];
}

export async function callTool(
  session: Session,
  tool: Tool,
  values: Readonly<Record<string, unknown>>,
  signal: AbortSignal,
): Promise<Result> {
  try {
    const hasFiles = readsFiles(session.server.router);
    const given = readGiven(tool, values, hasFiles);
    const plan = await planCall(session, tool, given, []).catch((error) => {
      if (!hasFiles || !(error instanceof Refusal)) throw error;
      return planCall(session, tool, given, optionsLeftOut(tool, given));
    });
    return await carryOut(session, tool, plan, signal);
  } catch (error) {
    if (error instanceof Refusal) return resultOf([error.message], true);
    throw error;
  }
}

async function planCall(
  session: Session,
  tool: Tool,
  given: ReadonlyMap<Input, Uses>,
  leftToFiles: Input[],
): Promise<Plan> {
  const own = new Map<string, Uses>(tool.fixed.map(({ name }) => [name, [true]]));
  for (const [{ element, scope }, uses] of given) if (!scope && uses.length) own.set(element.name, uses);
  const emptied = [...given].flatMap(([input, uses]) => input.element.placeholder && !uses.length ? input : []);
  const positionals = await positionalsFor(tool, own, leftToFiles).catch((error) => {
    // An argument that was left out may have to hold the place before one that was not.
    for (const input of tool.inputs) {
      const { kind, name, repeatable, default: written } = input.element;
      if (kind !== "argument" || written === undefined || given.has(input)) continue;
      own.set(name, repeatable ? splitAtSpaces(written) : [written]);
    }
    return error instanceof Refusal ? positionalsFor(tool, own, leftToFiles) : Promise.reject(error);
  });

  const { head, tail: [first] } = positionals;
  const route = await routeOf(session, head);
  if (!route) throw new Refusal("these values lead to a group of commands that cannot be loaded");
  const { command, rest } = route;
  // A value that leads to a broken group is a command's word too.
  const takesValue = !!first && first[0] !== "-" && !(await routeOf(session, [...head, first]))?.rest.length;
  const routing = { depth: head.length - rest.length, takesValue };
  return { words: layOut(tool, own, given, positionals, routing), route: [...command], own, emptied, leftToFiles };
}

/** Only the router knows its hidden commands and aliases, so it is asked, and stopped at once. A broken group gives nothing. */
async function routeOf({ run }: Session, words: string[]): Promise<PluginRun | undefined> {
  let routed: PluginRun | undefined;
  await run(words, SILENCE, { takeOver: (each) => (routed = each, 0) });
  return routed;
}

async function carryOut({ server, run }: Session, tool: Tool, plan: Plan, signal: AbortSignal): Promise<Result> {
  const { context, replaced: { files } } = server;
  const streams = { stdout: record(context.stderr), stderr: record(context.stderr) };
  const stdin = createStdin(async function* () {}, () => false);
  let verdict: "misread" | "unfilled" | "allowed" | undefined;
  const stop = () => (verdict = "misread", 1);

  const code = await divertTo(
    streams,
    () =>
      run(plan.words, { ...streams, stdin, signal, env: context.env, files, answers: [] }, {
        takeOver: ({ command }) => isSameList(command, plan.route) ? undefined : stop(),
        values: (call) => valuesForEmptied(plan.emptied, call),
        async middleware(context, next, matched) {
          if (plan.leftToFiles.length && !await isLineFilled(tool, plan.own, plan.leftToFiles, context)) {
            verdict = "unfilled";
            return 1;
          }
          if (!isReadAsMeant(matched, tool, plan.own)) return stop();
          verdict = "allowed";
          return signal.aborted ? 1 : next();
        },
      }),
  );

  const output = [streams.stdout.finish(), streams.stderr.finish()];
  if (verdict === "misread") throw new Refusal("not run: these values would be read as another command, or as others");
  if (verdict === "unfilled") {
    throw new Refusal(`not run: the call must give an option that it leaves out\n\nUsage: ${tool.source}`);
  }
  if (code) return resultOf([...output, `exit code ${code}`], true);
  // Help, a plugin or a hook may end a run well that never came to the handler.
  return verdict ? resultOf(output, false) : resultOf([...output, "the command did not run"], true);
}

function isReadAsMeant(run: PluginRun, { command, pinnedTwins }: Tool, meant: Typed): boolean {
  const { help, own } = describeMatch(run)!;
  return help === command.help &&
    command.elements.every(({ name }) =>
      name === "--" || pinnedTwins.includes(name) || isSameList(own.get(name) ?? [], meant.get(name) ?? [])
    );
}

function isSameList(a: Uses, b: Uses): boolean {
  return a.length === b.length && a.every((each, index) => each === b[index]);
}

function resultOf(texts: string[], isError: boolean): Result {
  return { content: texts.filter(Boolean).map((text) => ({ type: "text", text })), isError };
}
