import type { PluginRun } from "../../../lib/plugin.ts";
import { runtime } from "../../host/host.ts";
import { findProgram, startProgram } from "../../host/spawn.ts";

/** Runs the program that the first positional word names, if there is one, and gives its exit code. */
export function runProgram({ router, argv, rest, context, replaced, isMain }: PluginRun): Promise<number> | undefined {
  const isHelp = rest[0]?.word === "help";
  const { word, index } = rest[isHelp ? 1 : 0] ?? {};
  if (!word || word === "--" || /[/\\\0]/.test(word)) return undefined;
  const file = findProgram(`${router.settings.name}-${word}`, context.env.PATH);
  if (!file) return undefined;

  const terminate = () => child.terminate();
  replaced.signal?.addEventListener("abort", terminate);
  if (isMain) {
    // Ctrl-C reaches the child by itself, and what it means is for the child to say.
    runtime().onSignal("SIGINT", () => {});
    runtime().onSignal("SIGTERM", terminate);
  }
  const child = startProgram(file, isHelp ? ["--help"] : argv.toSpliced(index!, 1), context.env, replaced);
  return child.exitCode;
}
