import type { Handler } from "docroute";
import { dataHandler } from "docroute/output";
import type { Remote } from "./mod.ts";

export const usage = `List the remotes.

Usage:
  twig remote list [--json[=<fields>]]

Options:
  --json[=<fields>]  Print JSON, with all fields or with these.
`;

export const aliases = ["remote ls"];

export const handler: Handler<typeof usage, Remote> = dataHandler(async (_, { gitLines }) => {
  const remotes = new Map<string, { name: string; url?: string; pushUrl?: string }>();
  for await (const line of gitLines("remote", "--verbose")) {
    const [, name = "", url, use] = /^(.*?)\t(?:(.*) \((fetch|push)\))?/.exec(line) ?? [];
    const remote = remotes.get(name) ?? { name };
    remote[use === "push" ? "pushUrl" : "url"] ??= url;
    remotes.set(name, remote);
  }
  return remotes.values();
}, {
  fields: ["name", "url", "pushUrl"],
  columns: (_, { globals }) => globals.verbose ? undefined : ["name"],
});
