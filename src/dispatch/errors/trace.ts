import { escapeControls } from "../../text/quote.ts";

/** A getter can make a new cause each time, so the chain needs a limit. */
const DEEPEST_CAUSE = 10;

/** The stack of an error, and then those of its causes. A thrown value that is no error has only its message. */
export function traceOf(thrown: unknown): string {
  const seen = new Set<unknown>();
  let trace = "";
  const add = (label: string, value: unknown, depth: number) => {
    if (value === undefined || seen.has(value) || depth > DEEPEST_CAUSE) return;
    const isError = value instanceof Error;
    const text = isError ? `${value.stack || value}` : showValue(value);
    // A message may hold the user's words.
    if (isError || depth) trace += `${label}${text.split("\n").map(escapeControls).join("\n")}\n`;
    if (!isError) return;
    seen.add(value);
    // By their fields, as Node 20 has no `SuppressedError` and a compiler brings its own.
    const { errors, error, suppressed, cause } = value as Error & Record<string, unknown>;
    if (Array.isArray(errors)) {
      errors.forEach((each, index) => add(`Error ${index + 1} of ${errors.length}: `, each, depth + 1));
    }
    if ("suppressed" in value) add("In clean-up: ", error, depth + 1);
    add("Suppressed: ", suppressed, depth + 1);
    add("Caused by: ", cause, depth + 1);
  };
  try {
    add("", thrown, 0);
  } catch {
    // A getter threw. What came before it is still worth telling.
  }
  return trace;
}

function showValue(value: unknown): string {
  if (typeof value !== "object") return String(value);
  const seen = new Set<unknown>();
  return JSON.stringify(value, (_, part) => {
    if (typeof part === "bigint" || part instanceof Error) return `${part}`;
    if (Object(part) !== part) return part;
    return seen.has(part) ? "..." : (seen.add(part), part);
  });
}
