/**
 * Completion for bash, zsh and fish.
 * Switch it on with `completion: () => import("docroute/completion")` in a router's settings.
 *
 * @module
 */
export { extension } from "../src/completion/extension.ts";
export type { Completers } from "../src/dispatch/command.ts";
