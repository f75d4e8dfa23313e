/**
 * Runs other programs as subcommands, so that `tool foo` runs `tool-foo` from `PATH`.
 *
 * @module
 */
export { extension, external } from "../src/plugins/external/plugin.ts";
