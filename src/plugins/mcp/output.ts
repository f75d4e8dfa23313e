import { undiverted } from "../../host/divert.ts";
import type { Output } from "../../host/io.ts";

/** Of each stream, in UTF-16 units. A model pays for every one. */
export const MOST_CHARACTERS = 50_000;

/** Text in a legacy code page has a few bytes that are not UTF-8. Past this share, it is taken for binary. */
const MOST_UNREADABLE = 0.3;

/** One stream of a call. */
export interface Recording extends Output {
  /** What was written. Whatever comes later goes to `late`. */
  finish(): string;
}

/** Past its limit it only counts, as a command that is stopped halfway may do harm. */
export function record(late: Output): Recording {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const check = checkUtf8();
  let bytes = 0;
  let text = "";
  let length = 0;
  let isFinished = false;
  function keep(more: string): void {
    text += more.slice(0, MOST_CHARACTERS - text.length);
    length += more.length;
  }
  return {
    isTerminal: false,
    write(data) {
      if (isFinished) return void undiverted(() => late.write(data));
      const chunk = typeof data === "string" ? new TextEncoder().encode(data) : data;
      bytes += chunk.length;
      check(chunk);
      keep(decoder.decode(chunk, { stream: true }));
    },
    finish() {
      isFinished = true;
      keep(decoder.decode());
      if (check()) return withCutNoted(text, length);
      if (looksBinary(text)) {
        return `[binary output cannot be passed on: ${bytes} byte${bytes === 1 ? "" : "s"} left out]`;
      }
      return `${
        withCutNoted(text, length)
      }\n[binary output cannot be passed on: U+FFFD stands for bytes that are not UTF-8]`;
    },
  };
}

/** Gives a function that takes each chunk, and nothing at the end. It says whether all so far was UTF-8. */
function checkUtf8(): (chunk?: Uint8Array) => boolean {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let isValid = true;
  return (chunk) => {
    try {
      if (isValid) decoder.decode(chunk, { stream: !!chunk });
    } catch {
      isValid = false;
    }
    return isValid;
  };
}

function looksBinary(text: string): boolean {
  // deno-lint-ignore no-control-regex -- these are the control characters that text has no use for
  return /[\0-\x06\x0e-\x1a]/.test(text) || text.split("\ufffd").length - 1 > text.length * MOST_UNREADABLE;
}

function withCutNoted(text: string, length: number): string {
  if (length === text.length) return text;
  const whole = text.replace(/[\ud800-\udbff]$/, "");
  return `${whole}\n[output cut: ${length - whole.length} more characters]`;
}
