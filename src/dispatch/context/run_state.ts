import { type Host, runtime } from "../../host/host.ts";
import { createStdin, type Output } from "../../host/io.ts";
import { type Descriptor, STDERR, STDOUT } from "../../host/runtime.ts";
import { catchSignals } from "../../host/signals.ts";
import { writeInOrder, writeLast } from "../../host/write.ts";
import type { Lookup } from "../../match/sources/fallback_value.ts";
import { type Environment, variablesIn } from "../../match/sources/variables.ts";
import type { OpenContext } from "../api/context.ts";
import type { Overrides } from "../api/plugin_data.ts";
import type { Router } from "../api/router.ts";
import type { App } from "../routing/app.ts";

/** One run of a router. */
export interface RunState {
  router: Router;
  context: OpenContext;
  host: Host;
  /** What the caller gave in place of the process's own. */
  replaced: Overrides;
  /** Reads `context.env`, and only when a variable is asked for. */
  env: Environment;
  variables: Lookup;
  /** The values of `[secret]` elements, once a command has matched. */
  secrets: string[];
}

/** A run on the general path, which has all the router's commands at hand. */
export interface GeneralRun extends RunState {
  app: App;
}

export function openRun(router: Router, host: Host, replaced: Overrides): RunState {
  let { stdin, env } = replaced;
  const context: OpenContext = {
    command: [],
    globals: {},
    sourceOf: () => undefined,
    stdout: replaced.stdout ?? outputTo(host, STDOUT),
    stderr: replaced.stderr ?? outputTo(host, STDERR),
    // Most runs need neither of these.
    get stdin() {
      return stdin ??= createStdin(runtime().stdin, runtime().isStdinTerminal);
    },
    set stdin(other) {
      stdin = other;
    },
    get env() {
      return env ??= runtime().env();
    },
    set env(other) {
      env = other;
    },
    // Catching a signal stops it from ending the process, so it is caught only for code that asks.
    get signal() {
      return replaced.signal ?? catchSignals(host);
    },
  };
  const readVariable = (name: string) => context.env[name];
  return { router, context, host, replaced, secrets: [], env: readVariable, variables: variablesIn(readVariable) };
}

function outputTo(host: Host, descriptor: Descriptor): Output {
  return {
    write: (data) => writeInOrder(host, descriptor, data),
    get isTerminal() {
      return runtime().terminalWidth(descriptor) !== undefined;
    },
    get columns() {
      return runtime().terminalWidth(descriptor) || undefined;
    },
  };
}

/** Prints the router's own answer to a run in which no handler ran. */
export async function printAnswer({ host, replaced }: RunState, descriptor: Descriptor, text: string): Promise<void> {
  const output = descriptor === STDOUT ? replaced.stdout : replaced.stderr;
  await (output ? output.write(text) : writeLast(host, descriptor, text));
}
