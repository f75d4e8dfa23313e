// Takes one call through the router, and lets nothing run but what was named.
import { describeMatch, type PluginRun } from "../../../lib/plugin.ts";
import { divertTo } from "../../host/divert.ts";
import { createStdin } from "../../host/io.ts";
import type { Collector } from "../../output/contract.ts";
import { quote } from "../../text/quote.ts";
import { isJsonSwitch } from "../../usage/json_switch.ts";
import { findDropped, pluginValuesFor } from "./direct.ts";
import { isLineFilled, optionsLeftOut, readsFiles } from "./from_files.ts";
import { readGiven } from "./given.ts";
import { MOST_CHARACTERS, record } from "./output.ts";
import { isSameList, type Plan, planCall } from "./plan.ts";
import { type Input, Refusal, type Tool, type Typed, type Uses } from "./tool.ts";
import type { RunWatched } from "./watch.ts";

export type Result = {
  content: { type: "text"; text: string }[];
  structuredContent?: Record<string, unknown>;
  isError: boolean;
};

/** What all calls share. */
export interface Session {
  /** The run of the command `mcp`. */
  server: PluginRun;
  run: RunWatched;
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
    const plan = await planCall(session.run, tool, given, []).catch((error) => {
      if (!hasFiles || !(error instanceof Refusal)) throw error;
      return planCall(session.run, tool, given, optionsLeftOut(tool, given));
    });
    const json = [...given].find(([{ element }, uses]) => isJsonSwitch(element) && uses.length)?.[1] ?? [];
    return await carryOut(session, tool, plan, json, signal);
  } catch (error) {
    if (error instanceof Refusal) return resultOf([error.message], true);
    throw error;
  }
}

async function carryOut(
  { server, run }: Session,
  tool: Tool,
  plan: Plan,
  json: Uses,
  signal: AbortSignal,
): Promise<Result> {
  const { context, replaced: { files } } = server;
  const streams = { stdout: record(context.stderr), stderr: record(context.stderr) };
  const stdin = createStdin(async function* () {}, () => false);
  let verdict: "misread" | "unfilled" | "allowed" | undefined;
  let dropped: Input | undefined;
  const stop = () => (verdict = "misread", 1);
  const collected: Record<string, unknown>[] = [];
  const collector: Collector = { limit: MOST_CHARACTERS, json, signal, collect: (data) => collected.push(data) };

  const code = await divertTo(
    streams,
    () =>
      run(plan.words, { ...streams, stdin, signal, env: context.env, files, answers: [] }, {
        takeOver: ({ command }) => isSameList(command, plan.route) ? undefined : stop(),
        values: (call) => pluginValuesFor(plan.direct, call),
        async middleware(context, next, matched) {
          if (plan.leftToFiles.length && !await isLineFilled(tool, plan.own, plan.leftToFiles, context)) {
            verdict = "unfilled";
            return 1;
          }
          dropped = findDropped(plan.direct, context);
          if (dropped || !isReadAsMeant(matched, tool, plan.typed)) return stop();
          verdict = "allowed";
          return signal.aborted ? 1 : next(Object.defineProperty({}, "~collector", { value: collector }));
        },
      }),
  );

  const output = [streams.stdout.finish(), streams.stderr.finish()];
  if (dropped) {
    throw new Refusal(`not run: no command line keeps ${quote(dropped.key)} as it is given\n\nUsage: ${tool.source}`);
  }
  if (verdict === "misread") throw new Refusal("not run: these values would be read as another command, or as others");
  if (verdict === "unfilled") {
    throw new Refusal(`not run: the call must give an option that it leaves out\n\nUsage: ${tool.source}`);
  }
  if (code) return resultOf([...output, `exit code ${code}`], true);
  // Help, a plugin or a hook may end a run well that never came to the handler.
  if (!verdict) return resultOf([...output, "the command did not run"], true);
  // If a handler has called several data handlers, no one object is the result.
  return { ...resultOf(output, false), ...collected.length === 1 && { structuredContent: collected[0] } };
}

function isReadAsMeant(run: PluginRun, { command, pinnedTwins }: Tool, meant: Typed): boolean {
  const { help, own } = describeMatch(run)!;
  return help === command.help &&
    command.elements.every(({ name }) =>
      name === "--" || pinnedTwins.includes(name) || isSameList(own.get(name) ?? [], meant.get(name) ?? [])
    );
}

function resultOf(texts: string[], isError: boolean): Result {
  return { content: texts.filter(Boolean).map((text) => ({ type: "text", text })), isError };
}
