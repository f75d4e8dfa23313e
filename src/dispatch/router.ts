import { type Host, openHost } from "../host/host.ts";
import type { Io } from "../host/io.ts";
import { readUsage } from "../usage/read_usage.ts";
import { UsageSyntaxError } from "../usage/syntax_error.ts";
import type { AnyCommand } from "./command.ts";
import type { Context, Globals } from "./context.ts";
import { execute, type ExtensionHooks } from "./execute.ts";
import type { LayersFor } from "./middleware.ts";
import type { Tool } from "./resolve.ts";
import type { RouterSettings } from "./settings.ts";
import { buildTable, declare } from "./table.ts";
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
  return routerFor(settings as unknown as RouterSettings);
}

function routerFor(settings: RouterSettings): Router {
  const tool = readTool(settings);

  function start(host: Host, argv: readonly string[], io: Partial<Io> = {}): Promise<number> {
    const context = {
      command: [],
      globals: {},
      stdout: io.stdout ?? host.io.stdout,
      stderr: io.stderr ?? host.io.stderr,
      stdin: io.stdin ?? host.io.stdin,
      env: io.env ?? host.io.env,
      // Catching a signal stops it from ending the process, so it is caught only for code that asks.
      get signal() {
        return io.signal ?? host.catchSignals();
      },
    };
    return execute({ tool, context, host, replaced: io }, argv);
  }

  return {
    settings,
    run: (argv, io) => start(openHost(false), argv, io),
    async main(argv) {
      const host = openHost(true);
      const code = await start(host, argv ?? host.runtime.args());
      // Never `exit`: it would cut short what a handler wrote in some other way.
      if (host.signalCode ?? code) host.runtime.setExitCode(host.signalCode ?? code);
    },
  };
}

export function readTool(settings: RouterSettings): Tool {
  const { name, options, schema, completion } = settings;
  let { commands } = settings;
  if (completion && Array.isArray(commands)) {
    const load = async () => ((await completion()).extension as ExtensionHooks).command!(name) as AnyCommand;
    commands = [...commands, { name: "completion", summary: "Print a shell's completion script.", load }];
  }
  // The usage line goes last, so that a fault's line number is that of the author's text.
  const grammar = (options || schema) && readUsage(`${options ?? ""}\n\nusage: _ [options]`);
  if (grammar && grammar.program !== "_") {
    const { line, column } = grammar.lines[0]!;
    throw new UsageSyntaxError("a router's options are descriptions only; remove their usage section", line, column);
  }
  return {
    settings,
    table: buildTable(commands),
    globals: grammar ? declare(grammar, schema, "the router") : undefined,
  };
}
