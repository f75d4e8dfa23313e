import { type DenoNamespace, denoRuntime } from "./deno.ts";
import { nodeRuntime } from "./node.ts";
import type { Descriptor, Runtime } from "./runtime.ts";

/** What one run has to do with the real process. */
export interface Host {
  /** The router is the program's entry point, so signals and a closed pipe are its business. */
  ownsProcess: boolean;
  /** Made when signals start to be caught. */
  controller?: AbortController;
  /** 130 or 143, once a signal has been caught. */
  signalCode?: number;
}

let current: Runtime | undefined;

/** Deno, Bun or Node. It is set up when a run first needs it. */
export function runtime(): Runtime {
  const deno = (globalThis as { Deno?: DenoNamespace }).Deno;
  return current ??= deno ? denoRuntime(deno) : nodeRuntime();
}

/** Writes all of `data`, or throws. */
export function writeAll({ ownsProcess }: Host, descriptor: Descriptor, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? new TextEncoder().encode(data) : data;
  for (let written = 0; written < bytes.length;) {
    try {
      written += runtime().write(descriptor, bytes.subarray(written));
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
        if (ownsProcess) runtime().onUncaught((error) => isClosedPipe(error) && runtime().exit(0));
        throw Object.assign(new Error("standard output is closed"), { name: CLOSED_PIPE });
      }
    }
  }
}

const CLOSED_PIPE = "DocrouteClosedPipe";

/** Whether this was thrown by a write to a pipe that nothing reads any more. */
export function isClosedPipe(thrown: unknown): boolean {
  return thrown instanceof Error && thrown.name === CLOSED_PIPE;
}

/** Starts to catch SIGINT and SIGTERM. */
export function catchSignals(host: Host): AbortSignal {
  if (host.controller) return host.controller.signal;
  const controller = host.controller = new AbortController();
  for (const [signal, code] of host.ownsProcess ? [["SIGINT", 130], ["SIGTERM", 143]] as const : []) {
    runtime().onSignal(signal, () => {
      if (host.signalCode) runtime().exit(code);
      runtime().setExitCode(host.signalCode = code);
      controller.abort();
    });
  }
  return controller.signal;
}
