// deno-lint-ignore-file no-process-global no-control-regex -- see terminal.ts; keys are control characters
// Passes the terminal's keys on to a library that reads them with readline.
import type { PassThrough } from "node:stream";
import { type Burst, CTRL_C, readBurst } from "./burst.ts";
import { openKeyReader } from "./key_reader.ts";

interface DenoTerminal {
  stdin: { setRaw(isRaw: boolean, options?: { cbreak: boolean }): void };
  addSignalListener(signal: "SIGCONT", listener: () => void): void;
  removeSignalListener(signal: "SIGCONT", listener: () => void): void;
}

/** In "bracketed paste" mode, a terminal marks where a paste starts and ends. */
function markPastes(isOn: boolean): void {
  process.stderr.write(isOn ? "\x1b[?2004h" : "\x1b[?2004l");
}

/** Has the terminal send each key at once, unechoed, and mark pastes. Gives the function that undoes this. */
export function enterRawMode(): () => void {
  const deno = (globalThis as { Deno?: DenoTerminal }).Deno;
  if (!deno) {
    const { isRaw } = process.stdin;
    process.stdin.setRawMode(true);
    markPastes(true);
    return () => {
      markPastes(false);
      process.stdin.setRawMode(!!isRaw);
    };
  }
  // Deno needs a permission to signal others, so Ctrl-C stays the terminal's job. Ctrl-Z does too, and undoes the mode.
  const cbreak = process.platform !== "win32";
  const enter = () => {
    deno.stdin.setRaw(true, { cbreak });
    markPastes(true);
  };
  enter();
  if (cbreak) deno.addSignalListener("SIGCONT", resume);
  function resume(): void {
    deno!.stdin.setRaw(false);
    enter();
  }
  return () => {
    if (cbreak) deno.removeSignalListener("SIGCONT", resume);
    markPastes(false);
    deno.stdin.setRaw(false);
  };
}

/** What readline would take for text, and so draw for the terminal to obey; and Ctrl-Z, after which it would hang. */
const UNWANTED = /[\0\x1a\x1c-\x1f\x80-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** Decides what becomes of the input to one question. */
export interface KeyFilter {
  /** Keys to press before any is read. */
  firstKeys?: string;
  /** The answer is a secret, so it is worth a longer wait for the rest of a paste. */
  isSecret?: boolean;
  /** Gives the keys to press for a burst, or nothing to close the question unanswered. */
  keysFor(burst: Burst): string | undefined;
}

/** Passes keys on until readline lets go of `input`, as it does at an answer and at Ctrl-D, or until `stop` aborts. */
export async function feedKeys(input: PassThrough, filter: KeyFilter, stop: AbortSignal): Promise<"ctrl-c" | "end"> {
  await press(input, filter.firstKeys ?? "");
  if (input.isPaused()) return "end";
  const stopped = new Promise((resolve) => stop.aborted ? resolve(undefined) : stop.addEventListener("abort", resolve));
  const reader = openKeyReader();
  try {
    while (!input.isPaused()) {
      const burst = await readBurst(reader, stopped, filter.isSecret);
      if (!burst || stop.aborted) break;
      if (!burst.isMarkedPaste && burst.text.includes(CTRL_C)) return "ctrl-c";
      // readline would tell Escape only after a wait, when the next read had begun.
      if (!burst.isMarkedPaste && burst.text.endsWith(ESCAPE)) break;
      const keys = filter.keysFor(burst);
      if (keys === undefined) break;
      await press(input, keys);
    }
    return "end";
  } finally {
    await reader.close();
  }
}

const ESCAPE = "\x1b";

/** A long run of text. The look back keeps it from starting inside the escape sequence of a key. */
const LONG_TEXT = /(?<!\x1b\P{Cc}{0,8})(\P{Cc}{64,})/u;

async function press(input: PassThrough, keys: string): Promise<void> {
  const parts = keys.replace(UNWANTED, "").replaceAll("\n", "\r").split(LONG_TEXT);
  for (const [index, part] of parts.entries()) {
    if (!part || input.isPaused()) continue;
    // The question is drawn again after each key, so a long text goes in as a single key.
    if (index % 2) input.emit("keypress", part, { sequence: part });
    else input.write(part);
    await new Promise((resolve) => setTimeout(resolve));
  }
}
