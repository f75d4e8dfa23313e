import { describeMatch, type PluginRun } from "../../../lib/plugin.ts";
import { type BaseContext, CliError, type Command, defineCommand } from "../../../mod.ts";
import type { McpSettings } from "./settings.ts";
import type { Typed } from "./tool.ts";
import { SILENCE, watch } from "./watch.ts";

/** `tool mcp` as a command, for its help and its errors. */
export function commandFor(programName: string): Command<string, undefined, BaseContext> {
  const usage: string = `Serve the commands to an agent.

Usage:
  ${programName.replace(/\s/g, "-")} mcp

This speaks the Model Context Protocol on standard input and output, until the
input closes. Have your agent's client start it. A global option that you give
here holds for every call.
`;
  return defineCommand({
    usage,
    handler() {
      throw new CliError("cannot serve with this command line", { hint: `Run "${programName} mcp".` });
    },
  });
}

/** Serves outside all middleware, which is for the calls. Help and mistakes are left to the router. */
export async function serveIfAsked(run: PluginRun, settings: McpSettings): Promise<number | undefined> {
  const pinned = run.argv.length === 1 ? new Map() : await globalsTypedIn(run);
  return pinned && (await import("./server.ts")).serve(run, settings, pinned);
}

/** Tries the command line where nothing can act on it. Gives nothing unless it is a good one for `mcp`. */
async function globalsTypedIn(
  { router: { settings }, argv, context, replaced }: PluginRun,
): Promise<Typed | undefined> {
  const plugins = settings.plugins?.map((plugin) => ({
    name: plugin.name,
    options: plugin.options,
    commands: plugin.commands?.bind(plugin),
    values: plugin.values?.bind(plugin),
  }));
  const rehearse = watch({ ...settings, plugins, onHelp() {}, onVersion() {}, onError() {} });
  let typed: Typed | undefined;
  await rehearse(argv, { ...SILENCE, env: context.env, files: replaced.files }, {
    middleware(matched, _, run) {
      if (matched.command[0] === "mcp") typed = describeMatch(run)!.inherited;
    },
  });
  return typed;
}
