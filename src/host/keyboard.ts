// deno-lint-ignore-file no-process-global no-control-regex -- see terminal.ts; keys are control characters
// Reads keys in the way that a handler reads its input, and only on demand, so that none is taken from it later.
import type { PassThrough } from "node:stream";
import { runtime } from "./host.ts";

interface DenoTerminal {
  stdin: { setRaw(isRaw: boolean, options?: { cbreak: boolean }): void };
  addSignalListener(signal: "SIGCONT", listener: () => void): void;
  removeSignalListener(signal: "SIGCONT", listener: () => void): void;
}

/** Gives the function that leaves it again. */
export function enterRawMode(): () => void {
  const deno = (globalThis as { Deno?: DenoTerminal }).Deno;
  if (!deno) {
    const { isRaw } = process.stdin;
    process.stdin.setRawMode(true);
    return () => process.stdin.setRawMode(!!isRaw);
  }
  // Deno needs a permission to signal others, so Ctrl-C stays the terminal's job. Ctrl-Z does too, and undoes the mode.
  const cbreak = process.platform !== "win32";
  const enter = () => deno.stdin.setRaw(true, { cbreak });
  enter();
  if (cbreak) deno.addSignalListener("SIGCONT", resume);
  function resume(): void {
    deno!.stdin.setRaw(false);
    enter();
  }
  return () => {
    if (cbreak) deno.removeSignalListener("SIGCONT", resume);
    deno.stdin.setRaw(false);
  };
}

const CTRL_C = "\x03";
const ESCAPE = "\x1b";

/** What readline would take for text, and so draw for the terminal to obey; and Ctrl-Z, after which it would hang. */
const UNWANTED = /[\0\x1a\x1c-\x1f\x80-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** Lines that came along with the last answer, for the next question. */
const typedAhead: string[] = [];

/** Passes keys on until readline lets go of `input`, as it does at an answer and at Ctrl-D. */
export async function feedKeys(input: PassThrough): Promise<"ctrl-c" | "end"> {
  if (await feedLines(input)) return "end";
  const decoder = new TextDecoder();
  for await (const chunk of runtime().stdin()) {
    const keys = decoder.decode(chunk, { stream: true });
    if (keys.includes(CTRL_C)) return "ctrl-c";
    // readline would tell Escape only after a wait, when the next read had begun.
    if (keys.endsWith(ESCAPE)) break;
    typedAhead.push(...keys.replace(UNWANTED, "").replace(/\r?\n/g, "\r").split(/(?<=\r)/));
    if (await feedLines(input)) break;
  }
  return "end";
}

/** Says whether readline has let go. */
async function feedLines(input: PassThrough): Promise<boolean> {
  while (typedAhead.length && !input.isPaused()) {
    input.write(typedAhead.shift());
    await new Promise((resolve) => setTimeout(resolve));
  }
  return input.isPaused();
}
