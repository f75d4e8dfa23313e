// A text is a plain string, so the stack of its error leads to `createRouter` and not to the file that has the text.
import { splitLines } from "../../text/lines.ts";
import { quote } from "../../text/quote.ts";
import type { Grammar } from "../../usage/grammar.ts";
import { readUsage } from "../../usage/read_usage.ts";
import { UsageSyntaxError } from "../../usage/syntax_error.ts";

/** Reads one of a router's texts. The error for a faulty one ends by naming it, with what `describe` gives. */
export function readNamedText(text: string, describe: () => string): Grammar {
  try {
    return readUsage(text);
  } catch (error) {
    if (!(error instanceof UsageSyntaxError)) throw error;
    throw new UsageSyntaxError(`${error.message}\nin ${describe()}`, error.line, error.column);
  }
}

/** Names a command whose text cannot be read, by its first usage line or else by its first line. */
export function describeFaultyCommand(text: string, index: number | undefined): string {
  const plain = splitLines(text).join("\n");
  const line = /usage:\s*(.+)/i.exec(plain)?.[1] ?? plain.trim().split("\n", 1)[0]!;
  return `the text of ${index === undefined ? "the command" : `commands[${index}]`}: ${quote(line)}`;
}
