// Writes a stream in few system calls, and keeps no record waiting while the source is idle.
import type { Output } from "../host/io.ts";
import type { Format } from "./formats.ts";

/** A short stream is not batched, so it stays in order with whatever else its function prints. */
const UNBATCHED_RECORDS = 100;

const LARGEST_BATCH = 1000;

/** A source that never waits would keep timers and signals from being heard. */
const MILLISECONDS_BETWEEN_TURNS = 100;

/** The first batch is gathered for `warmUp` milliseconds, so that a table can size its columns. */
export async function writeStream(
  records: AsyncIterable<unknown>,
  accept: (item: unknown, index: number) => object,
  format: Format,
  output: Output,
  warmUp: number,
): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let failure: { error: unknown } | undefined;
  let count = 0;
  let waiting = 0;
  let lastWrite = 0;
  let lastTurn = performance.now();

  function flush(): void {
    waiting = warmUp = 0;
    const text = format.take();
    if (text) output.write(text);
    lastWrite = performance.now();
  }

  // A timer has no caller to throw to, so its error waits for the loop.
  function flushOrNote(): void {
    try {
      if (!failure) flush();
    } catch (error) {
      failure = { error };
    }
  }

  try {
    // Leaving this loop in any way closes the source.
    for await (const item of records) {
      if (failure) break;
      format.add(accept(item, count++));
      const now = performance.now();
      const isSlow = count <= UNBATCHED_RECORDS || now - lastWrite > 1;
      if (++waiting >= LARGEST_BATCH || isSlow && !warmUp) flush();
      else timer ??= setTimeout(() => (timer = undefined, flushOrNote()), warmUp);
      if (now - lastTurn > MILLISECONDS_BETWEEN_TURNS) {
        await new Promise((resolve) => setTimeout(resolve));
        lastTurn = performance.now();
      }
    }
  } finally {
    clearTimeout(timer);
    // The records before an error are printed, and that error is the one to tell.
    flushOrNote();
  }
  if (failure) throw failure.error;
}
