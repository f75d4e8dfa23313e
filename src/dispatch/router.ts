import { type Host, runtime } from "../host/host.ts";
import type { Io } from "../host/io.ts";
import type { Context, Globals } from "./context.ts";
import { execute } from "./execute.ts";
import type { LayersFor } from "./middleware.ts";
import { openRun } from "./run.ts";
import type { RouterSettings } from "./settings.ts";
import { readTool } from "./tool.ts";
import type { SchemaFor } from "./validated.ts";

/** A tool of many commands. */
export interface Router {
  /** What it was made from. */
  readonly settings: RouterSettings;
  /** Resolves to the exit code and leaves the process alone. `io` replaces any of the process's own streams. */
  run(argv: readonly string[], io?: Partial<Io>): Promise<number>;
  /** Runs as the program: takes the real arguments unless given others, and sets the exit code. */
  main(argv?: readonly string[]): Promise<void>;
}

/**
 * Composes commands into a tool. Throws a `UsageSyntaxError` if a command that is not lazy is faulty.
 *
 * @example
 * ```ts
 * import { createRouter, defineCommand } from "docroute";
 *
 * const greet = defineCommand({
 *   usage: "Usage: tool greet <name>",
 *   handler: (args, { stdout }) => stdout.write(`Hello, ${args.name}\n`),
 * });
 * await createRouter({ name: "tool", version: "1.0.0", commands: [greet] }).main(["greet", "Ada"]);
 * ```
 */
export function createRouter<
  const Options extends string = "",
  Fields extends SchemaFor<Globals<Options>, Fields> | undefined = undefined,
  const Layers extends LayersFor<Context<Options, Fields>> = LayersFor<Context<Options, Fields>>,
>(settings: RouterSettings<Options, Fields, Layers, NoInfer<Context<Options, Fields, Layers>>>): Router {
  const tool = readTool(settings as unknown as RouterSettings);
  return {
    settings: tool.settings,
    run: (argv, io) => execute(openRun(tool, { ownsProcess: false }, io ?? {}), argv),
    main(argv) {
      const host: Host = { ownsProcess: true };
      return execute(openRun(tool, host, {}), argv ?? runtime().args()).then((code) => {
        // Never `exit`: it would cut short what a handler wrote in some other way.
        if (host.signalCode ?? code) runtime().setExitCode(host.signalCode ?? code);
      });
    },
  };
}
