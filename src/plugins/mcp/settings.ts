/**
 * The settings of the {@link mcp} plugin. In each list of commands, name a command by its words, such as
 * `"remote add"`. The name of a group stands for all the commands in that group.
 *
 * @example
 * ```ts
 * import { mcp, type McpSettings } from "docroute/mcp";
 *
 * const settings: McpSettings = { readOnly: ["status"], destructive: ["remote remove"], exclude: ["--force"] };
 * export const plugins = [mcp(settings)];
 * ```
 */
export interface McpSettings {
  /** The commands to serve. Default: all commands that are not hidden. */
  readonly commands?: readonly string[];
  /** The commands that change nothing. This is a hint for clients, and nothing enforces it. Default: none. */
  readonly readOnly?: readonly string[];
  /**
   * The commands that may destroy something, as a hint for clients. A command that is also in `readOnly` counts as
   * destructive. Default: none.
   */
  readonly destructive?: readonly string[];
  /** The options that an agent may not give, each named by any of its spellings, such as `"-C"`. Default: none. */
  readonly exclude?: readonly string[];
}
