import type { ThrowProblem } from "../../../text/decode.ts";
import { TOO_DEEP, type Value } from "../tree.ts";
import { BAD_ESCAPE, CAPITAL_BOOLEAN, splitLineAt, startsWithBoolean } from "./advice.ts";
import { needsConfbox, toTree } from "./confbox.ts";

const CLEARER = new Map([
  ["invalid value", "invalid value; text must be in quotes"],
  ["illegal character in numeric literal", "invalid number; text must be in quotes"],
  ["illegal leading zero", "a number cannot start with 0; text must be in quotes"],
  ["integer value cannot be represented losslessly", "this number has too many digits; put it in quotes"],
  ["unfinished string", "this quote is not closed"],
  ["unrecognised escape sequence", BAD_ESCAPE],
  ["invalid non-hex character in unicode escape", BAD_ESCAPE],
  ["invalid unicode escape", BAD_ESCAPE],
  ["document contains excessively nested structures. aborting.", TOO_DEEP],
]);

export async function readToml(text: string, ownKey: string, throwProblem: ThrowProblem): Promise<Value> {
  let library;
  // Within `try`, a bundler takes the package in if it is installed, and goes on if it is not.
  try {
    library = await import("confbox/toml");
  } catch {
    return throwProblem(needsConfbox("TOML"));
  }
  let parsed;
  try {
    parsed = library.parseTOML(text);
  } catch (error) {
    const { message, line, column } = error as Error & { line: number; column: number };
    // The further lines quote the file, which may hold secrets.
    const reason = message.split("\n", 1)[0]!.replace("Invalid TOML document: ", "");
    const [, rest] = splitLineAt(text, { line, column });
    return throwProblem(explain(reason, rest), { line, column });
  }
  return toTree(parsed, text, ownKey, library.parseTOML, throwProblem);
}

/** `rest` is the line from the place where the library stopped. */
function explain(reason: string, rest: string): string {
  if (reason === "invalid value") {
    if (startsWithBoolean(rest)) return CAPITAL_BOOLEAN;
    if (/^(?:[a-z]:|\.\.?|\\)\\/i.test(rest)) return "invalid value; put a Windows path in single quotes";
  }
  // The control character that the library has met is the line break.
  if (reason === "control characters are not allowed in strings" && !rest) return "a quote on this line is not closed";
  return CLEARER.get(reason) ?? reason;
}
