import type { Output } from "../host/io.ts";
import type { Position } from "../text/position.ts";
import { escapeControls } from "../text/quote.ts";

/** A position that may lie in another file than the one at hand, as that of a shared block of options does. */
export interface Place extends Position {
  file?: string;
}

/** Something wrong with one file, which does not stop the others from being handled. */
export class FileProblem extends Error {
  readonly at: Place | undefined;

  constructor(message: string, at?: Place) {
    super(message);
    this.at = at;
  }
}

/** `file:line:column: message`, the form that editors and terminals link to. */
export function fileMessage(file: string, message: string, at?: Place): string {
  return `${escapeControls(`${at?.file ?? file}${at ? `:${at.line}:${at.column}` : ""}: ${message}`)}\n`;
}

/** A `UsageSyntaxError`'s message, without its place and its excerpt. */
export function reasonOf({ message }: SyntaxError): string {
  return message.split("\n", 1)[0]!.replace(/^line \d+, column \d+: /, "");
}

const SYSTEM_ERRORS: Record<string, string> = {
  ENOENT: "no such file or folder",
  EACCES: "permission denied",
  EISDIR: "is a folder",
  ENOTDIR: "is not a folder",
};

/** Does `work` for each file, reports those that fail, and gives how many did. */
export async function forEachFile(
  files: readonly string[],
  output: Output,
  work: (file: string) => void | Promise<void>,
): Promise<number> {
  let failures = 0;
  for (const file of files) {
    try {
      await work(file);
    } catch (error) {
      const { code = "", message, at } = error as FileProblem & { code?: string };
      if (!(error instanceof FileProblem) && !/^E[A-Z]+$/.test(code)) throw error;
      output.write(fileMessage(file, SYSTEM_ERRORS[code] ?? message, at));
      failures++;
    }
  }
  return failures;
}
