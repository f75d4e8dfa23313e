import { undiverted } from "../../host/divert.ts";
import type { Output } from "../../host/io.ts";

/** Of each stream, in UTF-16 units. A model pays for every one. */
const MOST_CHARACTERS = 50_000;

/** One stream of a call. */
export interface Recording extends Output {
  /** What was written. Whatever comes later goes to `late`. */
  finish(): string;
}

/** Past its limit it only counts, as a command that is stopped halfway may do harm. */
export function record(late: Output): Recording {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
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
      if (isFinished) undiverted(() => late.write(data));
      else keep(typeof data === "string" ? decoder.decode() + data : decoder.decode(data, { stream: true }));
    },
    finish() {
      isFinished = true;
      keep(decoder.decode());
      if (length === text.length) return text;
      const whole = text.replace(/[\ud800-\udbff]$/, "");
      return `${whole}\n[output cut: ${length - whole.length} more characters]`;
    },
  };
}
