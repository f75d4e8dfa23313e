// deno-lint-ignore-file no-control-regex -- keys are control characters
// Reads all that arrives together before any of it is used, so that no part of a paste stays in the terminal.
import { type KeyReader, within } from "./key_reader.ts";

/** One key, or several that came with no pause between them. */
export interface Burst {
  /** Each line break is "\n", whichever way the terminal sent it. */
  text: string;
  /** The terminal marked the text as a paste. Some terminals mark nothing, so other text may be a paste too. */
  isMarkedPaste?: boolean;
  /** Enter was pressed right after a marked paste. */
  hasEnterAfter?: boolean;
}

export const CTRL_C = "\x03";

const PASTE_START = "\x1b[200~";
const PASTE_END = "\x1b[201~";

/** The pause that ends a burst. Nobody notices it after Enter. */
const SHORT_PAUSE = 50;

/** Once a burst looks like a paste, its next piece gets longer to cross a slow connection. */
const LONG_PAUSE = 500;

/** A character or an arrow key. Enter and Escape are left out, as they end a question and may be part of more. */
const ONE_KEY = /^(?:[^\r\n\x03\x04\x1b]|\x1b[[O][A-H])$/u;

/** Gives nothing at the end of input. Once `stopped` settles, it waits only for what is still streaming in. */
export async function readBurst(
  reader: KeyReader,
  stopped: Promise<unknown>,
  isSecret = false,
): Promise<Burst | undefined> {
  let text = await reader.read(stopped);
  if (text === undefined) return undefined;
  if (ONE_KEY.test(text)) return { text };
  while (true) {
    let more = await within(looksPasted(text, isSecret) ? LONG_PAUSE : SHORT_PAUSE, reader.read);
    if (more === "" && isInsidePaste(text)) {
      more = await reader.read(stopped);
      // The end of the paste may never come, and Ctrl-C must still work.
      if (more === CTRL_C) return { text: more };
    }
    if (!more) return parseBurst(text);
    text += more;
  }
}

function isInsidePaste(text: string): boolean {
  return text.lastIndexOf(PASTE_START) > text.lastIndexOf(PASTE_END);
}

function looksPasted(text: string, isSecret: boolean): boolean {
  if (text.includes(PASTE_END)) return false;
  // A whole line may come from a script, or be the first of a paste that is sent line by line.
  return text.length > 256 || /[\r\n][^\r\n]/.test(text) || isSecret && /[^\r\n][\r\n]/.test(text);
}

function parseBurst(raw: string): Burst {
  const text = raw.replace(/\r\n?/g, "\n");
  if (!text.includes(PASTE_START)) return { text };
  const hasEnterAfter = text.endsWith(`${PASTE_END}\n`);
  const pasted = (hasEnterAfter ? text.slice(0, -1) : text).replaceAll(PASTE_START, "").replaceAll(PASTE_END, "");
  return { text: pasted, isMarkedPaste: true, hasEnterAfter };
}
