import type { App } from "../routing/app.ts";
import type { LoadedCommand, RouteEntry } from "../routing/table.ts";

/** The command line that prints the help for some words, if there is one. */
export function helpFor(
  { settings }: App,
  { words, entry }: { words: string[]; entry?: RouteEntry },
): string | undefined {
  return helpCommand(settings.name, words, entry?.loaded);
}

export function helpCommand(
  program: string,
  words: readonly string[],
  loaded?: Pick<LoadedCommand, "command" | "grammar">,
): string | undefined {
  const { command, grammar } = loaded ?? {};
  const keepsHelp = command?.passThrough ||
    grammar?.elements.some(({ name, placeholder, spellings }) =>
      spellings.includes("--help") && (placeholder || name !== "--help")
    );
  if (!keepsHelp) return [program, ...words, "--help"].join(" ");
  return words.length ? [program, "help", ...words].join(" ") : undefined;
}
