/**
 * A command-line framework in which the help text is the only declaration.
 *
 * @module
 */
export { CliError } from "./src/dispatch/cli_error.ts";
export { type Command, defineCommand, type Handler, type LazyCommand } from "./src/dispatch/command.ts";
export type { BaseContext, Context } from "./src/dispatch/context.ts";
export type { Middleware } from "./src/dispatch/middleware.ts";
export type { RouterError } from "./src/dispatch/errors.ts";
export { createRouter, type Router } from "./src/dispatch/router.ts";
export type { Args, Dictionary } from "./src/infer/args.ts";
export { createParser, type Parser } from "./src/parser/parser.ts";
export type { ErrorResult, ParseResult } from "./src/parser/results.ts";
export { UsageSyntaxError } from "./src/usage/syntax_error.ts";
