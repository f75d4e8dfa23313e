// deno-lint-ignore-file no-process-global -- importing `node:process` would cost Deno the time that this file avoids
import type { Runtime } from "./runtime.ts";

/** Node and Bun. `process.stdout` is avoided for writing: it is slow to start, and reports a closed pipe too late. */
export function nodeRuntime(): Runtime {
  // Loading `node:fs` costs Bun more than all the rest of a run, and most runs print only a few lines.
  // `console.log` never notices a closed pipe, so it may not serve for long.
  let quickPrints = "Bun" in globalThis ? 8 : 0;
  return {
    args: () => process.argv.slice(2),
    env: () => process.env,
    stdin: () => process.stdin,
    write: (descriptor, bytes) => process.getBuiltinModule("fs").writeSync(descriptor, bytes),
    printQuickly(text) {
      if (quickPrints-- <= 0 || text.length > 2048 || !text.endsWith("\n")) return false;
      console.log("%s", text.slice(0, -1));
      return true;
    },
    terminalWidth: (descriptor) =>
      process.getBuiltinModule("tty").isatty(descriptor)
        ? (descriptor === 1 ? process.stdout : process.stderr).columns ?? 0
        : undefined,
    onSignal: (signal, listener) => process.on(signal, listener),
    onUncaught: (listener) => process.on("uncaughtExceptionMonitor", listener),
    setExitCode: (code) => process.exitCode = code,
    exit: (code) => process.exit(code),
  };
}
