// This file is there at every start. All the rest loads for the command `mcp` alone.
import type { Plugin } from "../../../lib/plugin.ts";
import { idleWhen } from "../../dispatch/api/idle_plugins.ts";
import type { McpSettings } from "./settings.ts";

/**
 * Creates the plugin that lets AI agents call your commands. It adds the command `mcp`, which runs a Model Context
 * Protocol server on standard input and output. Each usage line becomes one function that an agent can call, which MCP
 * calls a "tool".
 *
 * It requires the package `@modelcontextprotocol/server`.
 *
 * @example
 * ```ts
 * import { createRouter, defineCommand } from "docroute";
 * import { mcp } from "docroute/mcp";
 *
 * const status = defineCommand({ usage: "Usage: tool status", handler: () => console.log("All is well.") });
 * createRouter({ name: "tool", commands: [status], plugins: [mcp({ readOnly: ["status"] })] });
 * ```
 */
export function mcp(settings: McpSettings = {}): Plugin {
  const name = "mcp";
  const load = () => import("./command.ts");
  return idleWhen({
    name,
    commands: (programName) => [{
      name,
      summary: "Serve the commands to an agent.",
      load: async () => (await load()).commandFor(programName),
    }],
    takeOver: (run) =>
      run.command.length === 1 && run.command[0] === name && !run.rest.length
        ? load().then(({ serveIfAsked }) => serveIfAsked(run, settings))
        : undefined,
  });
}
