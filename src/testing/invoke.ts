import type { Router } from "../dispatch/api/router.ts";
import { createStdin, type Output } from "../host/io.ts";

/**
 * The world that an invoked router sees. The real process's streams, variables and config files do not show through.
 * @internal
 */
export interface InvokeOptions {
  /** The environment variables. None by default. */
  env?: Readonly<Record<string, string | undefined>>;
  /** Standard input. Empty by default. */
  stdin?: string | Uint8Array;
  /** Becomes `context.signal`. */
  signal?: AbortSignal;
  /** The only files that a plugin such as `config` finds, by path. To `[format: file]` they exist, beside the real ones. */
  files?: Readonly<Record<string, string | Uint8Array>>;
  /** What a plugin such as `prompts` is told, in order. With none, it asks nothing. */
  answers?: readonly (string | readonly string[])[];
  /** Pretends that the three streams are a terminal, or that those named here are. */
  terminal?: boolean | { stdin?: boolean; stdout?: boolean; stderr?: boolean; columns?: number };
}

/** How an invoked router ended. */
export interface Invocation {
  /** The exit code. */
  code: number;
  /** What was written to `context.stdout`. `console.log` is not caught. */
  stdout: string;
  /** What was written to `context.stderr`. */
  stderr: string;
}

/**
 * Runs one command line and collects its output. Calls share nothing, so they may run concurrently.
 *
 * @example
 * ```ts
 * import { createRouter, defineCommand } from "docroute";
 * import { invoke } from "docroute/testing";
 *
 * const greet = defineCommand({
 *   usage: "Usage: tool greet <name>",
 *   handler: (args, { stdout }) => stdout.write(`Hello, ${args.name}\n`),
 * });
 * const { stdout } = await invoke(createRouter({ name: "tool", commands: [greet] }), ["greet", "Ada"]);
 * console.log(stdout); // Hello, Ada
 * ```
 */
export async function invoke(
  router: Router,
  argv: readonly string[],
  options: InvokeOptions = {},
): Promise<Invocation> {
  if (!Array.isArray(argv)) throw new TypeError("invoke takes a list of words");
  const { env = {}, stdin = "", signal = new AbortController().signal } = options;
  let unread = stdin.length ? [typeof stdin === "string" ? new TextEncoder().encode(stdin) : stdin] : [];
  const { terminal = false, files = {}, answers = [] } = options;
  const is = typeof terminal === "object" ? terminal : { stdin: terminal, stdout: terminal, stderr: terminal };
  const stdout = createCollector(is.stdout, is.columns);
  const stderr = createCollector(is.stderr, is.columns);
  const code = await router.run(argv, {
    stdout,
    stderr,
    env,
    signal,
    files,
    answers,
    stdin: createStdin(async function* () {
      const chunks = unread;
      unread = [];
      yield* chunks;
    }, () => !!is.stdin),
  });
  return { code, stdout: stdout.finish(), stderr: stderr.finish() };
}

function createCollector(isTerminal = false, columns?: number): Output & { finish(): string } {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let text = "";
  return {
    isTerminal,
    columns: isTerminal ? columns : undefined,
    write: (data) =>
      void (text += typeof data === "string" ? decoder.decode() + data : decoder.decode(data, { stream: true })),
    finish: () => text + decoder.decode(),
  };
}
