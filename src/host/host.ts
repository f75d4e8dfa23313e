import { type DenoNamespace, denoRuntime } from "./deno.ts";
import { ClosedPipe, createStdin, type Io, type Output } from "./io.ts";
import { nodeRuntime } from "./node.ts";
import type { Descriptor, Runtime } from "./runtime.ts";

/** The real process. */
export interface Host {
  runtime: Runtime;
  /** The router is the program's entry point, so signals and a closed pipe are its business. */
  ownsProcess: boolean;
  io: Omit<Io, "signal">;
  /** Starts to catch SIGINT and SIGTERM. */
  catchSignals(): AbortSignal;
  /** 130 or 143, once a signal has been caught. */
  signalCode?: number;
}

export function openHost(ownsProcess: boolean): Host {
  const deno = (globalThis as { Deno?: DenoNamespace }).Deno;
  const runtime = deno ? denoRuntime(deno) : nodeRuntime();
  let controller: AbortController | undefined;

  const output = (descriptor: Descriptor): Output => ({
    write(data) {
      const bytes = typeof data === "string" ? new TextEncoder().encode(data) : data;
      for (let written = 0; written < bytes.length;) {
        try {
          written += runtime.write(descriptor, bytes.subarray(written));
        } catch (error) {
          const { code, name } = error as { code?: string; name: string };
          // Whoever touches `process.stdout` makes the pipe non-blocking, so wait for room.
          if (code === "EAGAIN" || name === "WouldBlock") {
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
          } else if (code !== "EPIPE" && code !== "ECONNRESET") throw error;
          // An error that nobody can read must not turn its exit code into 0.
          else if (descriptor === 2) return;
          else {
            // A timer's write has no caller to catch this.
            if (ownsProcess) runtime.onUncaught((error) => error instanceof ClosedPipe && runtime.exit(0));
            throw new ClosedPipe("standard output is closed");
          }
        }
      }
    },
  });

  const host: Host = {
    runtime,
    ownsProcess,
    io: { stdout: output(1), stderr: output(2), stdin: createStdin(runtime.stdin), env: runtime.env() },
    catchSignals() {
      if (controller) return controller.signal;
      controller = new AbortController();
      for (const [signal, code] of ownsProcess ? [["SIGINT", 130], ["SIGTERM", 143]] as const : []) {
        runtime.onSignal(signal, () => {
          if (host.signalCode) runtime.exit(code);
          runtime.setExitCode(host.signalCode = code);
          controller!.abort();
        });
      }
      return controller.signal;
    },
  };
  return host;
}
