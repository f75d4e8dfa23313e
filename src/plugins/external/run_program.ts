import type { PluginRun } from "../../../lib/plugin.ts";
import { relaySignals } from "../../host/relay.ts";
import { findProgram, startProgram } from "../../host/spawn.ts";

/** Runs the program that the first positional word names, if there is one, and gives its exit code. */
export function runProgram({ router, argv, rest, context, replaced, isMain }: PluginRun): Promise<number> | undefined {
  const isHelp = rest[0]?.word === "help";
  const { word, index } = rest[isHelp ? 1 : 0] ?? {};
  if (!word || word === "--" || /[/\\\0]/.test(word)) return undefined;
  const file = findProgram(`${router.settings.name}-${word}`, context.env.PATH);
  if (!file) return undefined;

  const start = () => {
    const child = startProgram(file, isHelp ? ["--help"] : argv.toSpliced(index!, 1), context.env, replaced);
    replaced.signal?.addEventListener("abort", () => child.kill("SIGTERM"));
    return child;
  };
  return isMain ? relaySignals(start) : start().exitCode;
}
