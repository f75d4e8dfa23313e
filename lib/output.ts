/**
 * Prints the data that a handler returns as a table, as lines or as JSON.
 *
 * @module
 */
export { dataHandler } from "../src/output/data_handler.ts";
export type { OutputSettings } from "../src/output/settings.ts";
