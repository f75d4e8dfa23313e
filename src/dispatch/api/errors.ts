import type { Fault } from "../../match/fault.ts";
import { escapeControls } from "../../text/quote.ts";
import type { ValidationIssue } from "../schema/apply.ts";
import { CliError, hintOf } from "./cli_error.ts";

/**
 * The command line fits no command.
 * @internal
 */
export interface InputError extends Fault {
  /** Tells the errors apart. */
  readonly kind: "input";
  /** The usage lines that the user most likely meant, or the commands to choose from. */
  readonly usage: string;
  /** The command line that prints the right help, such as `tool ship --help`. */
  readonly helpCommand?: string;
  /** The exit code, unless the hook returns another. */
  readonly exitCode: number;
}

/**
 * A schema refused the arguments. `message` and `word` are those of the first issue.
 * @internal
 */
export interface ValidationError extends Omit<InputError, "kind" | "code"> {
  /** Tells the errors apart. */
  readonly kind: "validation";
  /** The kind of mistake, for programs. */
  readonly code: "invalid-value";
  /** All that the schemas refused. */
  readonly issues: readonly ValidationIssue[];
}

/**
 * The tool's own code failed: a handler, middleware, a schema, or the loading of a module.
 * @internal
 */
export interface HandlerError {
  /** Tells the errors apart. */
  readonly kind: "handler";
  /** `"cli-error"` if a {@link CliError} was thrown. */
  readonly code: "cli-error" | "unexpected-error";
  /** One line, safe to print. */
  readonly message: string;
  /** The hint of a {@link CliError} that has one: one line, safe to print. */
  readonly hint?: string;
  /** What was thrown. */
  readonly cause: unknown;
  /** The exit code, unless the hook returns another. */
  readonly exitCode: number;
}

/** What `onError` is given: a union on `kind`. */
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
