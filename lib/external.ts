/**
 * External commands: `tool foo` runs `tool-foo` from PATH.
 *
 * @module
 */
export { extension, external } from "../src/plugins/external/plugin.ts";
