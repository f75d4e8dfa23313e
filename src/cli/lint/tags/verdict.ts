import type { Tags } from "../../../usage/tags.ts";
import type { Finding } from "../finding.ts";
import type { Bracket } from "./brackets.ts";

/** The option or argument that a tag stands beside. */
export interface Subject {
  name: string;
  spellings: string[];
  /** It is empty for a flag. */
  placeholder: string;
  isFlag: boolean;
  isNegatable: boolean;
  isValueOptional: boolean;
  isRepeatable: boolean;
  /** The tags of its description that count. */
  tags: Tags;
  brackets: Bracket[];
}

/** What is wrong with a tag. */
export interface Verdict {
  /** `bad-tag`, if it is left out. */
  name?: Finding["name"];
  isNote?: boolean;
  /** It follows the tag and its subject: "[min: 1] of --cups" "does nothing". */
  problem: string;
  /** What to do. If it is left out, that is to write `meant`. */
  advice?: string;
  /** What to put in place of the tag. It is empty if the tag should go. */
  meant?: string;
  isCertain?: boolean;
  /** Another tag that `meant` replaces too. */
  absorbed?: Bracket;
}

export const IS_PROSE = "is prose, not a tag";

/** `"a"` → `a`. Any other text stays as it is. */
export function unquote(value: string): string {
  return /^("[^"]*"|'[^']*'|`[^`]*`|“[^”]*”|‘[^’]*’)$/.test(value) ? value.slice(1, -1) : value;
}
