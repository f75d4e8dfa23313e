import type { Fault } from "../../match/fault.ts";
import { escapeControls } from "../../text/quote.ts";
import type { ValidationIssue } from "../schema/apply.ts";
import { CliError, hintOf } from "./cli_error.ts";

/**
 * The error for a command line that has a mistake. To refer to this type, write
 * `Extract<RouterError, { kind: "input" }>`.
 * @internal
 */
export interface InputError extends Fault {
  /** Identifies this kind of error. */
  readonly kind: "input";
  /** The usage lines that the user most likely meant, or the list of commands to choose from. */
  readonly usage: string;
  /** The command line that prints the relevant help, such as `tool ship --help`. */
  readonly helpCommand?: string;
  /** The code that the tool exits with, unless `onError` returns another. It is 2. */
  readonly exitCode: number;
}

/**
 * The error for values that a schema rejected. `message` and `word` are those of the first issue. To refer to this
 * type, write `Extract<RouterError, { kind: "validation" }>`.
 * @internal
 */
export interface ValidationError extends Omit<InputError, "kind" | "code"> {
  /** Identifies this kind of error. */
  readonly kind: "validation";
  /** Identifies the mistake, for a program to test. */
  readonly code: "invalid-value";
  /** Every problem that the schemas found. */
  readonly issues: readonly ValidationIssue[];
}

/**
 * The error for a failure in the tool's own code: in a handler, in middleware, in a schema, or while a module was
 * loading. To refer to this type, write `Extract<RouterError, { kind: "handler" }>`.
 * @internal
 */
export interface HandlerError {
  /** Identifies this kind of error. */
  readonly kind: "handler";
  /** `"cli-error"` if a {@link CliError} was thrown, and otherwise `"unexpected-error"`. */
  readonly code: "cli-error" | "unexpected-error";
  /** The error's message, on one line and safe to print. */
  readonly message: string;
  /** The hint of a {@link CliError} that has one, on one line and safe to print. */
  readonly hint?: string;
  /** The value that was thrown. */
  readonly cause: unknown;
  /**
   * The code that the tool exits with, unless `onError` returns another. It is the `exitCode` of a {@link CliError},
   * and otherwise 1.
   */
  readonly exitCode: number;
}

/**
 * The error that a router's `onError` hook gets. Every error has `kind`, `code`, `message` and `exitCode`. Test `kind`
 * to reach the other members:
 *
 * - `"input"`: the command line has a mistake, such as an unknown option or a missing argument.
 * - `"validation"`: a schema rejected a value.
 * - `"handler"`: the tool's own code threw.
 *
 * The type of all error codes is `RouterError["code"]`. Later releases may add codes.
 *
 * @example
 * ```ts
 * import { type BaseContext, createRouter, defineCommand, type RouterError } from "docroute";
 *
 * function onError({ kind, code }: RouterError, { stdout }: BaseContext) {
 *   stdout.write(`${JSON.stringify({ kind, code })}\n`);
 * }
 *
 * const greet = defineCommand({ usage: "Usage: tool greet <name>", handler() {} });
 * await createRouter({ name: "tool", commands: [greet], onError }).run(["greet"]);
 * // prints: {"kind":"input","code":"missing-argument"}
 * ```
 */
export type RouterError = InputError | ValidationError | HandlerError;

/** The exit code of a faulty command line, by custom. */
export const USAGE_EXIT_CODE = 2;

const HIGHEST_EXIT_CODE = 255;

export function inputError(fault: Fault, usage: string, helpCommand?: string): InputError {
  return { kind: "input", ...fault, usage, helpCommand, exitCode: USAGE_EXIT_CODE };
}

export function handlerError(cause: unknown): HandlerError {
  const expected = cause instanceof CliError;
  if (expected && !isExitCode(cause.exitCode)) return handlerError(badExitCode(cause.exitCode, cause));
  const hint = expected && hintOf(cause);
  return {
    kind: "handler",
    code: expected ? "cli-error" : "unexpected-error",
    message: escapeControls(expected ? cause.message : messageOf(cause)),
    ...hint && { hint: escapeControls(hint) },
    cause,
    exitCode: expected ? cause.exitCode : 1,
  };
}

export function messageOf(thrown: unknown): string {
  const message = (thrown as { message?: unknown } | undefined)?.message;
  if (typeof message === "string") return message || `uncaught ${(thrown as Error).name}`;
  try {
    return `uncaught ${typeof thrown === "object" ? JSON.stringify(thrown) : String(thrown)}`;
  } catch {
    return "uncaught object";
  }
}

/** The exit code that a handler, middleware or hook asks for. Anything but a number asks for none. */
export function exitCodeOf(returned: unknown): number | undefined {
  if (typeof returned !== "number") return undefined;
  // The system keeps only the low eight bits, so 256 would pass for success.
  if (!isExitCode(returned)) throw badExitCode(returned);
  return returned;
}

function isExitCode(code: number): boolean {
  return (code & HIGHEST_EXIT_CODE) === code;
}

function badExitCode(code: number, cause?: unknown): RangeError {
  return new RangeError(`an exit code must be a whole number from 0 to ${HIGHEST_EXIT_CODE}, not ${code}`, { cause });
}
