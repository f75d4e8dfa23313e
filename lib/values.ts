/**
 * Converts a parser's result to other forms, such as nested names or a class of your own. It also converts values back
 * to a command line.
 *
 * @module
 */
export { toArgv } from "../src/parser/backwards/to_argv.ts";
export { accumulate, type Accumulator, entries, type Entry } from "../src/parser/values/accumulate.ts";
export { bind } from "../src/parser/values/bind.ts";
export { StringList } from "../src/parser/values/string_list.ts";
export type { Value } from "../src/parser/values/value.ts";
export { nestedNames, prefixedNames, valueDictionary } from "../src/parser/values/views.ts";
