/**
 * Completion for bash, zsh and fish.
 *
 * @module
 */
export type { Completers } from "../src/dispatch/api/command.ts";
export { completion, extension } from "../src/plugins/completion/plugin.ts";
