import type { App } from "../routing/app.ts";
import type { RouteEntry } from "../routing/table.ts";

/** The command line that prints the help for some words, if there is one. */
export function helpFor(
  { settings }: App,
  { words, entry }: { words: string[]; entry?: RouteEntry },
): string | undefined {
  const { command, grammar } = entry?.loaded ?? {};
  const keepsHelp = command?.passThrough ||
    grammar?.elements.some(({ name, placeholder, spellings }) =>
      spellings.includes("--help") && (placeholder || name !== "--help")
    );
  if (!keepsHelp) return [settings.name, ...words, "--help"].join(" ");
  return words.length ? [settings.name, "help", ...words].join(" ") : undefined;
}
