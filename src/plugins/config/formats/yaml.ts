import type { ThrowProblem } from "../../../text/decode.ts";
import { TOO_DEEP, type Value } from "../tree.ts";
import { needsConfbox, toTree } from "./confbox.ts";

export async function readYaml(text: string, throwProblem: ThrowProblem): Promise<Value> {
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
    return throwProblem(explain(reason), mark && { line: mark.line + 1, column: mark.column + 1 });
  }
  return merge(toTree(parsed, text, library.parseYAML, throwProblem));
}

function explain(reason: string): string {
  if (reason.includes("maxDepth")) return TOO_DEEP;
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
