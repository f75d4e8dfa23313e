import type { Offer } from "../../../../lib/plugin.ts";
import type { ShellLine } from "../shell_line.ts";

export type Suggestion = Offer["suggestions"][number];

/** All that completion must know of one shell. */
export interface Shell {
  /** The line of a start-up file that turns completion on. */
  setUp(programName: string): string;
  /** Passes the line to the tool at each Tab, and shows the reply as data. It evaluates no word of either. */
  script(programName: string): string;
  /** The suggestions, in the form that the script reads. */
  fields(suggestions: readonly Suggestion[], line: ShellLine): string[];
}

/** The word by which a script asks for a reply: `tool completion __reply <shell> <line> [<word breaks>]`. */
export const ASK = "__reply";

/** A function's name that no other tool's script has. */
export function functionName(programName: string): string {
  return `_docroute_${programName.replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0).toString(16)}`)}`;
}

export function posixQuote(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

export function descriptionOf({ description }: Suggestion): string {
  return `${description ?? ""}`.replace(/\s+/g, " ").trim();
}
