import { type DenoNamespace, denoRuntime } from "./deno.ts";
import { nodeRuntime } from "./node.ts";
import type { Runtime, Signal } from "./runtime.ts";

/** What one run has to do with the real process. */
export interface Host {
  /** The router is the program's entry point, so signals and a closed pipe are its business. */
  ownsProcess: boolean;
  /** Made when signals start to be caught. */
  controller?: AbortController;
  /** The last signal that was caught. */
  signal?: Signal;
  /** Gives the exit code so far, and tells an error that is still untold, if the process must end at once. */
  conclude?: () => number;
  /** A write has found standard output closed. */
  isClosed?: boolean;
}

let current: Runtime | undefined;

/** Deno, Bun or Node. It is set up when a run first needs it. */
export function runtime(): Runtime {
  const deno = (globalThis as { Deno?: DenoNamespace }).Deno;
  return current ??= deno ? denoRuntime(deno) : nodeRuntime();
}
