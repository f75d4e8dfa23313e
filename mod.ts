/**
 * Defines commands from their help texts, and runs them.
 *
 * Start with {@link defineCommand} and {@link createRouter}. To parse a command line and do the rest yourself, use
 * {@link createParser}.
 *
 * @module
 */
export { CliError } from "./src/dispatch/api/cli_error.ts";
export { type Command, defineCommand, type Handler, type LazyCommand } from "./src/dispatch/api/command.ts";
export type { BaseContext, Context, ValueSource } from "./src/dispatch/api/context.ts";
export type { Middleware } from "./src/dispatch/api/middleware.ts";
export type { RouterError } from "./src/dispatch/api/errors.ts";
export type { Router } from "./src/dispatch/api/router.ts";
export type { RouterSettings } from "./src/dispatch/api/router_settings.ts";
export type { Theme } from "./src/dispatch/api/theme.ts";
export { createRouter } from "./src/dispatch/run/create_router.ts";
export type { Output } from "./src/host/io.ts";
export type { Args, Dictionary } from "./src/infer/args.ts";
export { createParser, type Parser, type ParserOptions } from "./src/parser/parser.ts";
export type { ErrorResult, ParseResult } from "./src/parser/results.ts";
export { UsageSyntaxError } from "./src/usage/syntax_error.ts";
