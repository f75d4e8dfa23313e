import type { Position } from "../../text/position.ts";

/** The names by which findings are silenced. Users store them, so none may change. */
export const FINDING_NAMES = [
  "ambiguous-alias",
  "bad-example",
  "bad-tag",
  "described-twice",
  "dots-in-name",
  "empty-group",
  "flag-tag",
  "foreign-help",
  "group-option",
  "hidden-in-usage",
  "idle-default",
  "inline-choices",
  "left-out-option",
  "name-clash",
  "prose-default",
  "required-deprecated",
  "secret-default",
  "slash-pair",
  "swallowed-word",
  "unclosed-name",
  "undescribed-value",
  "unreachable-line",
  "unused-option",
] as const;

/** Something in a text that its author may not have meant. */
export interface Finding {
  at: Position;
  /** Where the word that it is about ends: the place after its last character. */
  end?: Position;
  /** An error: the text does not do what it says. A note: it does, but may surprise. */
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

export function error(name: Finding["name"], { line, column }: Position, message: string): Finding {
  return { at: { line, column }, severity: "error", name, message };
}

export function note(name: Finding["name"], at: Position, message: string): Finding {
  return { ...error(name, at, message), severity: "note" };
}
