/**
 * Asks the user for the values that a command line lacks.
 *
 * @module
 */
export { prompts } from "../src/plugins/prompts/plugin.ts";
