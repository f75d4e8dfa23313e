import { type Host, runtime } from "./host.ts";
import { type Signal, SIGNAL_CODES, type Unlisten } from "./runtime.ts";

const listeners: Unlisten[] = [];

/** Starts to catch SIGINT and SIGTERM. */
export function catchSignals(host: Host): AbortSignal {
  if (host.controller) return host.controller.signal;
  const controller = host.controller = new AbortController();
  for (const signal of host.ownsProcess ? ["SIGINT", "SIGTERM"] as const : []) {
    listeners.push(
      runtime().onSignal(signal, () => {
        const isSecond = host.signal;
        host.signal = signal;
        if (isSecond) exitNow(host);
        dieAtExit(signal);
        controller.abort();
      }),
    );
  }
  return controller.signal;
}

/** Has the process die by `signal` once all its work is done. A shell's loop stops for that, and for no exit code. */
export function dieAtExit(signal: Signal): void {
  const code = SIGNAL_CODES[signal];
  runtime().setExitCode(code);
  const die = () => runtime().exitCode() === code && raise(signal);
  // Added late, so that the program's own listeners run first.
  const unlisten = runtime().onIdle(() => {
    unlisten();
    (runtime().afterExit ?? runtime().onExit)(die);
  });
}

/** Ends the process without waiting for its work, and keeps the outcome that the run has so far. */
export function exitNow({ signal, conclude }: Host): never {
  const code = conclude?.() || runtime().exitCode();
  if (signal) runtime().onExit(() => raise(signal));
  return runtime().exit(signal ? SIGNAL_CODES[signal] : code);
}

function raise(signal: Signal): void {
  for (const unlisten of listeners.splice(0)) unlisten();
  runtime().raise(signal);
}
