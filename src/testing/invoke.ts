import type { Router } from "../dispatch/api/router.ts";
import { createStdin, type Output } from "../host/io.ts";

/**
 * The settings of {@link invoke}: the environment that the tool runs in during a test. The tool does not see the
 * streams, environment variables or config files of the real process.
 *
 * @example
 * ```ts
 * import { createRouter, defineCommand } from "docroute";
 * import { invoke, type InvokeSettings } from "docroute/testing";
 *
 * const whoami = defineCommand({
 *   usage: "Usage: tool whoami",
 *   handler: (_, { env, stdout }) => stdout.write(`${env.USER}`),
 * });
 * const asAda: InvokeSettings = { env: { USER: "ada" }, terminal: true };
 *
 * const { stdout } = await invoke(createRouter({ name: "tool", commands: [whoami] }), ["whoami"], asAda);
 * console.log(stdout); // ada
 * ```
 */
export interface InvokeSettings {
  /** The environment variables. Default: none. */
  env?: Readonly<Record<string, string | undefined>>;
  /** The contents of standard input. Default: empty. */
  stdin?: string | Uint8Array;
  /** The signal that the handler gets as `context.signal`. Default: a signal that never aborts. */
  signal?: AbortSignal;
  /**
   * The contents of files, by path. A plugin such as `config` finds only these files, unless `--config` names a real
   * one. `[format: file]` accepts these files as well as real ones. Default: none.
   */
  files?: Readonly<Record<string, string | Uint8Array>>;
  /**
   * The answers to the questions of a plugin such as `prompts`, in order. Give an array to answer with a list. Default:
   * none, so that the plugin asks nothing.
   */
  answers?: readonly (string | readonly string[])[];
  /**
   * `true` makes all three streams count as a terminal. An object does that only for the streams that it names, and its
   * `columns` sets the terminal's width. Default: `false`.
   */
  terminal?: boolean | { stdin?: boolean; stdout?: boolean; stderr?: boolean; columns?: number };
}

/**
 * The exit code and the output of one run, as {@link invoke} returns them.
 *
 * @example
 * ```ts
 * import { createRouter } from "docroute";
 * import { type Invocation, invoke } from "docroute/testing";
 *
 * const router = createRouter({ name: "tool", version: "1.0.0", commands: [] });
 * const run = (...words: string[]): Promise<Invocation> => invoke(router, words);
 *
 * console.log(await run("--version")); // { code: 0, stdout: "1.0.0\n", stderr: "" }
 * ```
 */
export interface Invocation {
  /** The exit code. */
  code: number;
  /** Everything that was written to `context.stdout`. The output of `console.log` is not collected. */
  stdout: string;
  /** Everything that was written to `context.stderr`. */
  stderr: string;
}

/**
 * Runs one command line in the current process, and collects its exit code and output for a test. `argv` holds the
 * words after the tool's name. Calls share no state, so they may run concurrently.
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
  options: InvokeSettings = {},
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
