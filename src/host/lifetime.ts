// deno-lint-ignore-file no-process-global -- as in spawn.ts
// For a server, whose life must not depend on what its handlers leave behind.
import { setTimeout } from "node:timers";
import { inspect } from "node:util";
import { runtime } from "./host.ts";
import type { Unlisten } from "./runtime.ts";

type Listener = (event: { error?: unknown; reason?: unknown; preventDefault(): void }) => void;

declare function addEventListener(type: string, listener: Listener): void;
declare function removeEventListener(type: string, listener: Listener): void;

/** An uncaught error or an unhandled rejection goes to `tell` as lines of text, and no longer ends the process. */
export function surviveUncaught(tell: (lines: string[]) => void): Unlisten {
  const report = (thrown: unknown) => tell(`uncaught ${inspect(thrown)}`.split("\n"));
  if ("Deno" in globalThis) {
    const types = ["error", "unhandledrejection"];
    const listener: Listener = (event) => {
      event.preventDefault();
      report(event.error ?? event.reason);
    };
    types.forEach((type) => addEventListener(type, listener));
    return () => types.forEach((type) => removeEventListener(type, listener));
  }
  const events = ["uncaughtException", "unhandledRejection"];
  events.forEach((event) => process.on(event, report));
  return () => events.forEach((event) => process.off(event, report));
}

/** Ends the process if it has not ended by itself in that time. */
export function exitWithin(milliseconds: number): void {
  setTimeout(() => runtime().exit(runtime().exitCode()), milliseconds).unref();
}
