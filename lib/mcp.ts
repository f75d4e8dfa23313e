/**
 * Serves a tool's commands to AI agents over the Model Context Protocol.
 *
 * @module
 */
export { mcp } from "../src/plugins/mcp/plugin.ts";
export type { McpSettings } from "../src/plugins/mcp/settings.ts";
