/**
 * Adds Tab completion for bash, zsh, fish, Nushell and PowerShell.
 *
 * @module
 */
export type { Completer, Completers } from "../src/dispatch/api/completer.ts";
export { completion, extension } from "../src/plugins/completion/plugin.ts";
