/**
 * A tool's commands, served to agents over the Model Context Protocol.
 *
 * @module
 */
export { mcp } from "../src/plugins/mcp/plugin.ts";
