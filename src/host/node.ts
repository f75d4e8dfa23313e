// deno-lint-ignore-file no-process-global -- importing `node:process` would cost Deno the time that this file avoids
import { type Runtime, STDOUT } from "./runtime.ts";

/** The part of the `Bun` namespace that we use. */
interface BunNamespace {
  stdout: object;
  stderr: object;
  write(file: object, bytes: Uint8Array): Promise<number>;
}

/** Node and Bun. `process.stdout` is slow to start and reports a closed pipe too late, and `console.log` never does. */
export function nodeRuntime(): Runtime {
  const bun = (globalThis as { Bun?: BunNamespace }).Bun;
  return {
    args: () => process.argv.slice(2),
    env: () => process.env,
    stdin: () => process.stdin,
    write: (descriptor, bytes) => process.getBuiltinModule("fs").writeSync(descriptor, bytes),
    // Bun takes longer to load `fs` than to run all the rest.
    writeLast: bun && ((descriptor, bytes) => bun.write(descriptor === STDOUT ? bun.stdout : bun.stderr, bytes)),
    terminalWidth: (descriptor) =>
      process.getBuiltinModule("tty").isatty(descriptor)
        ? (descriptor === STDOUT ? process.stdout : process.stderr).columns ?? 0
        : undefined,
    onSignal: (signal, listener) => process.on(signal, listener),
    onUncaught: (listener) => process.on("uncaughtExceptionMonitor", listener),
    setExitCode: (code) => process.exitCode = code,
    exit: (code) => process.exit(code),
  };
}
