import type { Position } from "../../text/position.ts";

/** The names by which findings are silenced. Users store them, so none may change. */
export const FINDING_NAMES = [
  "ambiguous-alias",
  "bad-example",
  "bad-spacing",
  "bad-tag",
  "bare-argument",
  "default-as-preset",
  "described-twice",
  "dots-in-name",
  "empty-group",
  "flag-tag",
  "foreign-help",
  "group-option",
  "hidden-in-usage",
  "idle-default",
  "idle-dots",
  "inline-choices",
  "joined-name",
  "left-out-option",
  "loose-dashes",
  "marks-in-name",
  "name-clash",
  "optional-value",
  "prose-default",
  "prose-in-usage",
  "prose-required",
  "repeated-tag",
  "required-deprecated",
  "secret-default",
  "single-dash",
  "slash-pair",
  "split-negation",
  "stray-tag",
  "stray-usage-line",
  "swallowed-word",
  "typed-placeholder",
  "unclosed-name",
  "undescribed-value",
  "unknown-tag",
  "unreachable-line",
  "unused-argument",
  "unused-command",
  "unused-option",
  "value-as-placeholder",
  "word-count",
  "wrong-program",
] as const;

/** Something in a text that its author may not have meant. */
export interface Finding {
  at: Position;
  /** Where the word that it is about ends: the place after its last character. */
  end?: Position;
  /** An error: the text does not do what it says. A note: it may surprise, but authors also write it on purpose. */
  severity: "error" | "note";
  /** `syntax` is for a text that cannot be read at all, so it cannot be silenced. */
  name: typeof FINDING_NAMES[number] | "syntax";
  message: string;
  fix?: Fix;
}

/** A change of the text that does away with a finding. */
export interface Fix {
  /** For a button or a menu: `Write [format: duration]`. */
  title: string;
  /** They do not overlap. */
  edits: Edit[];
  /** The author can have meant nothing else, so `check --fix` applies it. Other fixes are only offered. */
  isCertain: boolean;
}

/** Puts `text` in place of what stands from `from` up to `to`. */
export interface Edit {
  from: Position;
  to: Position;
  text: string;
}

/** A place, with the end of what stands there if that is known. */
type Place = Position & { end?: Position };

export function error(name: Finding["name"], { line, column, end }: Place, message: string, fix?: Fix): Finding {
  return { at: { line, column }, ...end && { end }, severity: "error", name, message, ...fix && { fix } };
}

export function note(name: Finding["name"], at: Place, message: string, fix?: Fix): Finding {
  return { ...error(name, at, message, fix), severity: "note" };
}
