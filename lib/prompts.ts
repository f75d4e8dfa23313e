/**
 * Questions for what a command line lacks.
 *
 * @module
 */
export { prompts } from "../src/plugins/prompts/plugin.ts";
