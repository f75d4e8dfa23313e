import type { ThrowProblem } from "../../../text/decode.ts";
import type { Position } from "../../../text/position.ts";
import { TOO_DEEP, type Value } from "../tree.ts";
import { BAD_ESCAPE, splitLineAt } from "./advice.ts";
import { needsConfbox, toTree } from "./confbox.ts";

export async function readYaml(text: string, ownKey: string, throwProblem: ThrowProblem): Promise<Value> {
  let library;
  // Within `try`, a bundler takes the package in if it is installed, and goes on if it is not.
  try {
    library = await import("confbox/yaml");
  } catch {
    return throwProblem(needsConfbox("YAML"));
  }
  // The library refuses a file of comments alone.
  if (text.split("\n").every((line) => /^\s*(#|$)/.test(line))) return null;
  let parsed;
  try {
    parsed = library.parseYAML(text);
  } catch (error) {
    const { reason = "is not valid YAML", mark } = error as {
      reason?: string;
      mark?: { line: number; column: number };
    };
    // For this fault the library's mark is no place in the file.
    if (reason.includes("a single document")) throwProblem('has more than one document; remove the "---" between them');
    const at = mark && { line: mark.line + 1, column: mark.column + 1 };
    const unclosed = at && reason === "deficient indentation" && findUnclosedQuote(text, at.line);
    if (unclosed) throwProblem("this quote is not closed", unclosed);
    return throwProblem(explain(reason, at ? splitLineAt(text, at) : ["", ""]), at);
  }
  return merge(toTree(parsed, text, ownKey, library.parseYAML, throwProblem));
}

/** A string may go on over indented lines, so the library stops only at `line`, the first that is indented too little. */
function findUnclosedQuote(text: string, line: number): Position | undefined {
  const lines = text.split("\n").slice(0, line - 1);
  const index = lines.findLastIndex((each) => /["']/.test(each));
  const before = /^([^"'#]*)(?<![^\s[{,])(?:"[^"]*|'[^']*)$/.exec(lines[index] ?? "")?.[1];
  // An open bracket gets the same words from the library.
  const hasBracket = lines.slice(index + 1).some((each) => /[[{]/.test(each));
  return before === undefined || hasBracket ? undefined : { line: index + 1, column: before.length + 1 };
}

/** `before` and `after` are the halves of the line in which the library stopped. */
function explain(reason: string, [before, after]: [string, string]): string {
  if (reason.includes("maxDepth")) return TOO_DEEP;
  if (/escape sequence|hexadecimal character/.test(reason)) return BAD_ESCAPE;
  const isBadBlockHeader = reason === "a line break is expected";
  if (isBadBlockHeader || /^[@`%]/.test(after) && !reason.includes("directive")) {
    return "text that starts with @, `, %, | or > must be in quotes";
  }
  if (reason.includes("bad indentation") && after.startsWith(":") && before.includes(": ")) {
    return 'text with ": " in it must be in quotes';
  }
  // These quote the value, which may be a secret that starts with `*` or `!`.
  const quotesValue = /alias "|tag !|tag handle "|tag name/.test(reason);
  return quotesValue ? "unknown alias or tag; text that starts with * or ! must be in quotes" : reason;
}

/** Carries out `<<: *defaults`, which the library leaves as a key. */
function merge(value: Value): Value {
  if (!(value instanceof Map)) return value;
  for (const each of value.values()) merge(each);
  const sources = [value.get("<<")].flat();
  if (!sources.every((source) => source instanceof Map)) return value;
  value.delete("<<");
  for (const source of sources) {
    merge(source);
    for (const [key, each] of source) if (!value.has(key)) value.set(key, each);
  }
  return value;
}
