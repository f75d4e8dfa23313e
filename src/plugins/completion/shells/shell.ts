import type { Offer } from "../../../../lib/plugin.ts";
import type { Line } from "../shell_line.ts";

export type Suggestion = Offer["suggestions"][number];

/** How the tool answers one kind of script. Users store the scripts, so neither side of this may ever change. */
export interface Dialect<Read extends Line = Line> {
  /** Reads what the script passes after the shell's name. */
  read(words: readonly string[]): Read;
  /** The offer, in the form that the script reads. */
  fields(offer: Offer, line: Read): string[];
}

/** All that completion must know of one shell. */
export interface Shell<Read extends Line = Line> extends Dialect<Read> {
  /** The line of a start-up file that turns completion on. */
  setUp(programName: string): string;
  /** Passes the line to the tool at each Tab, and shows the reply as data. It evaluates no word of either. */
  script(programName: string): string;
}

/** The word by which a script asks for a reply: `tool completion __reply3 <shell> <word>...`. */
export const ASK = "__reply3";

/** A function's name that no other tool's script has. */
export function functionName(programName: string): string {
  return `_docroute_${programName.replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0).toString(16)}`)}`;
}

export function descriptionOf({ description }: Suggestion): string {
  return `${description ?? ""}`.replace(/\s+/g, " ").trim();
}
