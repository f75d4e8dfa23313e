// Deno writes standard output through a line buffer, and then flushes that. If the flush finds the pipe full, it throws
// without saying how much it took. So it is given only pieces for which that is known.
import { isFull, sleep } from "./runtime.ts";

export interface DenoStream {
  writeSync(bytes: Uint8Array): number;
  isTerminal(): boolean;
}

const NEWLINE = 10;

/** A piece with no newline goes into the buffer if it is shorter than this, and past it otherwise. */
const LINE_BUFFER = 1024;

/** A pipe takes this much whole or not at all. */
const PIPE_BUF = { linux: 4096, other: 512 };

/** Writes some of `bytes`, and gives how many. If it throws, it took none. */
export function writeToStdout(stdout: DenoStream, bytes: Uint8Array, os: string): number {
  const head = bytes.subarray(0, os === "linux" ? PIPE_BUF.linux : PIPE_BUF.other);
  const linesEnd = head.lastIndexOf(NEWLINE) + 1;
  // Whole lines go past the buffer.
  const piece = linesEnd ? head.subarray(0, linesEnd) : head;
  try {
    return stdout.writeSync(piece);
  } catch (error) {
    if (linesEnd || piece.length >= LINE_BUFFER || !isFull(error)) throw error;
    flush(stdout);
    return piece.length;
  }
}

function flush(stdout: DenoStream): void {
  for (;; sleep(1)) {
    try {
      return void stdout.writeSync(new Uint8Array());
    } catch (error) {
      if (!isFull(error)) throw error;
    }
  }
}
