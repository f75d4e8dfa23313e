/**
 * What the files of `docroute gen` import. There is no need to use it by hand.
 *
 * @module
 */
export type { TypedUsage } from "../src/infer/args.ts";
export { restoreParser } from "../src/parser/stored_grammar.ts";
