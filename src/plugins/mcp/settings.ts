/**
 * What `mcp` takes. A command is named by its words, such as `"remote add"`, or by those of its group.
 * @internal
 */
export interface McpSettings {
  /** Serves only these commands. By default, all that are not hidden. */
  readonly commands?: readonly string[];
  /** Tells clients that these commands change nothing. */
  readonly readOnly?: readonly string[];
  /** Tells clients that these commands may destroy something. It wins over `readOnly`. */
  readonly destructive?: readonly string[];
  /** Options that no tool takes, such as `"-C"`. */
  readonly exclude?: readonly string[];
}
