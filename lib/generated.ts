/**
 * Supports the files that `docroute gen` writes. You do not need to import it yourself.
 *
 * @module
 */
export type { TypedUsage } from "../src/infer/args.ts";
export { restoreParser } from "../src/parser/stored_grammar.ts";
