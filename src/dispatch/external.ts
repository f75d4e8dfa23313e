import { runtime } from "../host/host.ts";
import { findProgram, startProgram } from "../host/spawn.ts";
import type { ExtensionHooks } from "./extensions.ts";
import type { Run } from "./run.ts";
import { readFor } from "./tool.ts";

/** Runs the program that the first positional word names, if there is one, and gives its exit code. */
function answer({ tool, context, host, replaced }: Run, argv: readonly string[]): Promise<number> | undefined {
  const [first, second] = readFor(tool, argv).positionals;
  const word = first === "help" ? second : first;
  if (!word || /[/\\\0]/.test(word)) return undefined;
  const file = findProgram(`${tool.settings.name}-${word}`, context.env.PATH);
  if (!file) return undefined;

  // The same word may stand earlier, as the value of a global option.
  const place = argv.findIndex((each, index) =>
    each === word && readFor(tool, argv.slice(0, index + 1)).positionals.length
  );
  const terminate = () => child.terminate();
  replaced.signal?.addEventListener("abort", terminate);
  if (host.ownsProcess) {
    // Ctrl-C reaches the child by itself, and what it means is for the child to say.
    runtime().onSignal("SIGINT", () => {});
    runtime().onSignal("SIGTERM", terminate);
  }
  const child = startProgram(file, first === "help" ? ["--help"] : argv.toSpliced(place, 1), context.env, replaced);
  return child.exitCode;
}

/** For the router's use only. */
export const extension: object = { answer } satisfies ExtensionHooks;
