import { type DenoNamespace, denoRuntime } from "./deno.ts";
import { nodeRuntime } from "./node.ts";
import type { Runtime } from "./runtime.ts";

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
