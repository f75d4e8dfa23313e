// deno-lint-ignore-file no-process-global -- on Bun 1.3, importing `node:process` makes a child's pipes non-blocking
// Lends the terminal to a library that asks a question, and takes it back whatever happens.
import { closeSync, openSync } from "node:fs";
import { PassThrough, type Readable, Writable } from "node:stream";
import { runtime } from "./host.ts";
import { enterRawMode, feedKeys, type KeyFilter } from "./keyboard.ts";
import type { Signal } from "./runtime.ts";
import { exitNow } from "./signals.ts";

export interface Streams {
  input: Readable;
  output: Writable;
  /** Aborts when no answer will come. */
  signal: AbortSignal;
}

export interface Interruption {
  signal: Signal;
  /** It came as a key, so no process has had the signal yet. */
  isKey?: boolean;
}

interface DenoPermissions {
  permissions: { querySync(descriptor: { name: "env" }): { state: string; partial?: boolean } };
}

const deno = (globalThis as { Deno?: DenoPermissions }).Deno;

/** Node's terminal code reads many variables, and Deno would prompt for each. */
export function mayLendTerminal(): boolean {
  const status = deno?.permissions.querySync({ name: "env" });
  return !status || status.state === "granted" && !status.partial;
}

const USUAL_SIZE = { columns: 80, rows: 24 };

/** Standard error, with a size even where the terminal reports none. */
export function openScreen(): Writable {
  const { stderr } = process;
  if (stderr.columns && stderr.rows) return stderr;
  return Object.assign(new Writable({ write: (chunk, _, done) => (stderr.write(chunk), done()) }), USUAL_SIZE);
}

export async function lendTerminal<Result>(
  ask: (streams: Streams) => Promise<Result>,
  filter: KeyFilter,
): Promise<{ result: Result; interruption?: Interruption }> {
  const input = new PassThrough();
  const controller = new AbortController();
  let interruption: Interruption | undefined;
  let isOver = false;
  const stop = (cause?: Interruption) => {
    interruption ??= cause;
    if (!isOver) controller.abort();
  };
  const listeners = (["SIGINT", "SIGTERM"] as const).map((signal) =>
    runtime().onSignal(signal, () => stop({ signal }))
  );
  const leaveRawMode = enterRawMode();
  try {
    const asking = ask({ input, output: openScreen(), signal: controller.signal }).finally(() => isOver = true);
    // A terminal that fails has no more keys to give.
    const feeding = feedKeys(input, filter, controller.signal).catch(() => "end")
      .then((ending) => stop(ending === "ctrl-c" ? { signal: "SIGINT", isKey: true } : undefined));
    const result = await asking;
    // Even after a signal, the rest of a paste is read, or the shell would get it.
    await feeding;
    return { result, interruption };
  } finally {
    leaveRawMode();
    for (const unlisten of listeners) unlisten();
  }
}

/** Lets a signal do what it would have done with no question open. It returns only if the process is not ours to end. */
export async function endBy({ signal, isKey }: Interruption, ownsProcess: boolean): Promise<void> {
  if (isKey && process.platform !== "win32") {
    // As the terminal would, to the whole group: a script goes on with its loop unless its shell gets the signal too.
    process.kill(hasControllingTerminal() ? 0 : process.pid, signal);
    // The program's own listeners hear of it after a whole turn of the event loop.
    await new Promise((resolve) => setTimeout(() => setTimeout(resolve, 1), 1));
  } else if (!ownsProcess && !process.listenerCount(signal)) runtime().raise(signal);
  if (ownsProcess) exitNow({ ownsProcess, signal });
}

function hasControllingTerminal(): boolean {
  // Deno would prompt. There the terminal sends the signal itself.
  if (deno) return false;
  try {
    closeSync(openSync("/dev/tty", "r"));
    return true;
  } catch {
    return false;
  }
}
