/**
 * Identifies what is wrong with a command line. Each code keeps its meaning in every release, and later releases may
 * add codes. To refer to this type, write `ErrorResult["code"]`.
 */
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
  /** Identifies the mistake, for a program to test. */
  readonly code: InputErrorCode;
  /** One line that explains the mistake to the user. It is safe to print. */
  readonly message: string;
  /** The wrong word exactly as the user typed it, or the name of the element that is missing. */
  readonly word: string | undefined;
  /** What the user may have meant, with the most likely first. */
  readonly suggestions: readonly string[];
}

export function fault(code: InputErrorCode, message: string, word?: string, suggestions: string[] = []): Fault {
  return { code, message, word, suggestions };
}
