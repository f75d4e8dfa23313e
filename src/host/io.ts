/** Standard output or standard error. */
export interface Output {
  /**
   * Writes all of `data` before it returns, so output stays in order and waits for a slow reader.
   * Throws if the reader has gone; let that pass, and the tool ends quietly.
   */
  write(data: string | Uint8Array): void;
  /** Whether it is a terminal. The system is asked only when this is read. */
  readonly isTerminal?: boolean;
  /** The terminal's width, if that is known. */
  readonly columns?: number;
}

/** Standard input: chunks of bytes, or all of it as text. */
export interface Stdin extends AsyncIterable<Uint8Array> {
  /** Reads to the end, as UTF-8. */
  text(): Promise<string>;
  /** Whether it is a terminal. The system is asked only when this is read. */
  readonly isTerminal?: boolean;
}

/**
 * What a router knows of the world outside.
 * @internal
 */
export interface Io {
  /** Takes help, the version and a handler's output. */
  readonly stdout: Output;
  /** Takes errors and warnings. */
  readonly stderr: Output;
  /** Not opened until it is read. */
  readonly stdin: Stdin;
  /** The environment variables. On Deno, one that the process may not read is unset. */
  readonly env: Readonly<Record<string, string | undefined>>;
  /**
   * Aborts on SIGINT or SIGTERM. Reading this property is a promise to stop when it does:
   * from then on, only a second signal ends the process by force.
   */
  readonly signal: AbortSignal;
}

export function createStdin(open: () => AsyncIterable<Uint8Array>, isTerminal: () => boolean): Stdin {
  return {
    get isTerminal() {
      return isTerminal();
    },
    [Symbol.asyncIterator]: () => open()[Symbol.asyncIterator](),
    async text() {
      const decoder = new TextDecoder();
      let text = "";
      for await (const chunk of open()) text += decoder.decode(chunk, { stream: true });
      return text + decoder.decode();
    },
  };
}
