import { type Host, runtime } from "./host.ts";
import { type Descriptor, isFull, sleep, STDERR } from "./runtime.ts";
import { exitNow } from "./signals.ts";

// A code, not a class, as a handler may write through another copy of docroute.
const CLOSED_PIPE = "DOCROUTE_CLOSED_PIPE";

/** A pipe takes this much whole or not at all. Bun repeats the start of a longer write that did not fit. */
const PIPE_BUF = 4096;

/** Writes all of `data` after what the runtime has printed, or throws. */
export function writeInOrder(host: Host, descriptor: Descriptor, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? new TextEncoder().encode(data) : data;
  if (!runtime().enqueue?.(descriptor, bytes)) writeAll(host, descriptor, bytes);
}

/** Writes all of `bytes` now, or throws. */
export function writeAll(host: Host, descriptor: Descriptor, bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length;) {
    try {
      written += runtime().write(descriptor, bytes.subarray(written));
    } catch (error) {
      // Whoever touches `process.stdout` makes the pipe non-blocking, so wait for room.
      if (isFull(error)) sleep(1);
      else if (!hasNoReader(error)) throw error;
      // An error that nobody can read must not turn its exit code into 0.
      else if (descriptor === STDERR) return;
      else throwClosedPipe(host);
    }
  }
}

function throwClosedPipe(host: Host): never {
  // A timer's write has no caller to catch this.
  if (host.ownsProcess && !host.isClosed) runtime().onUncaught((error) => isClosedPipe(error) && exitNow(host));
  host.isClosed = true;
  throw Object.assign(new Error("standard output is closed"), { code: CLOSED_PIPE });
}

/** Whether this was thrown by a write to a pipe that nothing reads any more. */
export function isClosedPipe(thrown: unknown): boolean {
  return (thrown as { code?: unknown } | undefined)?.code === CLOSED_PIPE;
}

/** Writes the only output of a run in which no handler ran. */
export function writeLast(host: Host, descriptor: Descriptor, text: string): void | Promise<unknown> {
  const bytes = new TextEncoder().encode(text);
  const written = bytes.length && bytes.length <= PIPE_BUF && runtime().writeLast?.(descriptor, bytes);
  if (!written) return writeInOrder(host, descriptor, bytes);
  return written.catch((error) => {
    if (!hasNoReader(error)) throw error;
  });
}

function hasNoReader(error: unknown): boolean {
  const { code } = error as { code?: string };
  return code === "EPIPE" || code === "ECONNRESET";
}
