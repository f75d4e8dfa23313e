/** What is wrong with a command line. Each code keeps its meaning in every release; more may be added. */
export type InputErrorCode =
  | "unknown-option"
  | "ambiguous-option"
  | "missing-value"
  | "unexpected-value"
  | "unknown-command"
  | "unexpected-argument"
  | "missing-command"
  | "missing-argument"
  | "missing-option"
  | "inapplicable-option"
  | "conflicting-option"
  | "repeated-option"
  | "invalid-choice"
  | "invalid-number"
  | "invalid-format"
  | "invalid-path"
  | "invalid-variable"
  | "invalid-config"
  | "no-match"
  | "too-many-words"
  | "too-complex";

/**
 * A mistake in a command line.
 * @internal
 */
export interface Fault {
  /** The kind of mistake, for programs. */
  readonly code: InputErrorCode;
  /** One line for the person at the terminal, safe to print. */
  readonly message: string;
  /** The offending word as it was typed, or the name of what is missing. */
  readonly word: string | undefined;
  /** What may have been meant, the likeliest first. */
  readonly suggestions: readonly string[];
}

export function fault(code: InputErrorCode, message: string, word?: string, suggestions: string[] = []): Fault {
  return { code, message, word, suggestions };
}
