export const STDOUT = 1;
export const STDERR = 2;

export type Descriptor = typeof STDOUT | typeof STDERR;

export type Signal = "SIGINT" | "SIGTERM";

/** The few things that docroute asks of Deno, Bun or Node. Nothing here may prompt for a permission. */
export interface Runtime {
  args(): readonly string[];
  env(): Readonly<Record<string, string | undefined>>;
  stdin(): AsyncIterable<Uint8Array>;
  /** Writes some of `bytes`, and gives how many. */
  write(descriptor: Descriptor, bytes: Uint8Array): number;
  /** Writes all of a few bytes, where that starts sooner than `write`. It keeps no order with later writes. */
  writeLast?(descriptor: Descriptor, bytes: Uint8Array): Promise<unknown>;
  /** The terminal's width, 0 if that is unknown, and nothing if the stream is not a terminal. */
  terminalWidth(descriptor: Descriptor): number | undefined;
  onSignal(signal: Signal, listener: () => void): void;
  /** Calls `listener` before an uncaught error is reported. */
  onUncaught(listener: (error: unknown) => void): void;
  setExitCode(code: number): void;
  exit(code: number): never;
}
