/**
 * A stream to write to: the type of `context.stdout` and `context.stderr`.
 *
 * @example
 * ```ts
 * import { createRouter, defineCommand, type Output } from "docroute";
 *
 * function writeLine(output: Output, text: string) {
 *   output.write(`${text}\n`);
 * }
 *
 * const status = defineCommand({ usage: "Usage: tool status", handler: (_, { stdout }) => writeLine(stdout, "Fine.") });
 * await createRouter({ name: "tool", commands: [status] }).run(["status"]); // prints: Fine.
 * ```
 */
export interface Output {
  /**
   * Writes all of `data` before it returns, so there is nothing to await. If the reader of a pipe is slow, the call
   * waits.
   *
   * It throws if the reader has closed the pipe, as `head` does. If you do not catch that error, the tool ends quietly.
   */
  write(data: string | Uint8Array): void;
  /** Whether the stream is a terminal. The check is made only when you read this property. */
  readonly isTerminal?: boolean;
  /** The width of the terminal, if it is known. */
  readonly columns?: number;
}

/**
 * Standard input. Read all of it with `text()`, or read chunks of bytes with `for await`. To refer to this type, write
 * `BaseContext["stdin"]`.
 */
export interface Stdin extends AsyncIterable<Uint8Array> {
  /** Reads the input to its end, and decodes it as UTF-8. */
  text(): Promise<string>;
  /** Whether the input is a terminal. The check is made only when you read this property. */
  readonly isTerminal?: boolean;
}

/**
 * The streams, the environment and the signal that a run uses.
 * @internal
 */
export interface Io {
  /** Standard output, which is for results, help and the version. */
  readonly stdout: Output;
  /** Standard error, which is for errors and warnings. */
  readonly stderr: Output;
  /** Standard input. It is not opened until you read from it. */
  readonly stdin: Stdin;
  /** The environment variables. On Deno, a variable that the process has no permission to read counts as unset. */
  readonly env: Readonly<Record<string, string | undefined>>;
  /**
   * A signal that aborts on SIGINT (Ctrl-C) or SIGTERM, so that you can clean up.
   *
   * Once a handler has read this property, the first SIGINT or SIGTERM only aborts the signal, and it takes a second
   * one to end the process. So read the property only if your code stops when the signal aborts.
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
