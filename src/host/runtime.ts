export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

export type Descriptor = typeof STDOUT | typeof STDERR;

/** How a shell shows a death by each signal. */
export const SIGNAL_CODES = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

export type Signal = keyof typeof SIGNAL_CODES;

/** Takes a listener away again. */
export type Unlisten = () => void;

/** The part of a `ReadableStream` that we use. */
export interface ByteStream {
  values(options: { preventCancel: boolean }): AsyncIterable<Uint8Array>;
}

/** The few things that docroute asks of Deno, Bun or Node. Nothing here may prompt for a permission. */
export interface Runtime {
  args(): readonly string[];
  env(): Readonly<Record<string, string | undefined>>;
  /** Leaving a loop over this keeps the rest for the next one. */
  stdin(): AsyncIterable<Uint8Array>;
  /** Writes some of `bytes`, and gives how many. */
  write(descriptor: Descriptor, bytes: Uint8Array): number;
  /** Writes all of a few bytes, where that starts sooner than `write`. It keeps no order with later writes. */
  writeLast?(descriptor: Descriptor, bytes: Uint8Array): Promise<unknown>;
  /** Puts `bytes` behind the output that the runtime has queued, and says whether there was any. */
  enqueue?(descriptor: Descriptor, bytes: Uint8Array): boolean;
  /** Stops the runtime from queueing output. */
  stopQueueing?(): void;
  isStdinTerminal(): boolean;
  /** The terminal's width, 0 if that is unknown, and nothing if the stream is not a terminal. */
  terminalWidth(descriptor: Descriptor): number | undefined;
  onSignal(signal: Signal, listener: () => void): Unlisten;
  /** Calls `listener` before an uncaught error is reported. */
  onUncaught(listener: (error: unknown) => void): void;
  /** Calls `listener` when nothing is left to wait for, which `exit` does not count as. */
  onIdle(listener: () => void): Unlisten;
  onExit(listener: () => void): void;
  /** Later still than `onExit`, when the process ends by itself. */
  afterExit?(listener: () => void): void;
  /** Dies by a signal that we no longer listen to. It returns if that is not possible. */
  raise(signal: Signal): void;
  exitCode(): number;
  setExitCode(code: number): void;
  exit(code: number): never;
}

export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Whether a write failed only because a non-blocking pipe is full. */
export function isFull(error: unknown): boolean {
  const { code, name } = error as { code?: string; name: string };
  return code === "EAGAIN" || name === "WouldBlock";
}
