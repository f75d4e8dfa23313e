import { catchSignals, type Host, runtime } from "../host/host.ts";
import { createStdin, type Io } from "../host/io.ts";
import type { Descriptor } from "../host/runtime.ts";
import { writeAll, writeLast } from "../host/write.ts";
import { type Lookup, lookupIn } from "../match/values.ts";
import type { OpenContext } from "./context.ts";
import type { Tool } from "./tool.ts";

/** One run of a router. */
export interface Run {
  tool: Tool;
  context: OpenContext;
  host: Host;
  /** What the caller gave in place of the process's own. */
  replaced: Partial<Io>;
  lookup: Lookup;
}

export function openRun(tool: Tool, host: Host, replaced: Partial<Io>): Run {
  let { stdin, env } = replaced;
  const context: OpenContext = {
    command: [],
    globals: {},
    stdout: replaced.stdout ?? { write: (data) => writeAll(host, 1, data) },
    stderr: replaced.stderr ?? { write: (data) => writeAll(host, 2, data) },
    // Most runs need neither of these.
    get stdin() {
      return stdin ??= createStdin(runtime().stdin);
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
  return { tool, context, host, replaced, lookup: (name) => lookupIn(context.env)(name) };
}

/** Prints the router's own answer to a run in which no handler ran. */
export async function printAnswer({ host, replaced }: Run, descriptor: Descriptor, text: string): Promise<void> {
  const output = descriptor === 1 ? replaced.stdout : replaced.stderr;
  await (output ? output.write(text) : writeLast(host, descriptor, text));
}
