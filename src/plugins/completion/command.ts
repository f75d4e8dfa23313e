import { completeWord, type Offer, type PluginRun } from "../../../lib/plugin.ts";
import { type BaseContext, type Command, defineCommand } from "../../../mod.ts";
import { FORMAT_1, FORMAT_1_ASK } from "./format_1.ts";
import { FORMAT_2, FORMAT_2_ASK } from "./format_2.ts";
import { bash } from "./shells/bash.ts";
import { fish } from "./shells/fish.ts";
import { nushell } from "./shells/nushell.ts";
import { powershell } from "./shells/powershell.ts";
import { ASK, type Dialect, type Shell } from "./shells/shell.ts";
import { zsh } from "./shells/zsh.ts";

const SHELLS = new Map<string | undefined, Shell>(Object.entries({ bash, zsh, fish, nushell, powershell }));

/** By the word that a script asks with, then by its shell. */
const DIALECTS = new Map<string | undefined, ReadonlyMap<string | undefined, Dialect>>([
  [ASK, SHELLS],
  [FORMAT_2_ASK, FORMAT_2],
  [FORMAT_1_ASK, FORMAT_1],
]);

/** `tool completion` as a command, for its help, its errors and its own completion. */
export function commandFor(programName: string): Command<string, undefined, BaseContext> {
  const names = [...SHELLS.keys()] as string[];
  const width = Math.max(...names.map(({ length }) => length));
  const usage: string = `Print a shell's completion script.

Usage:
  ${programName.replace(/\s/g, "-")} completion (${names.join(" | ")})

To turn completion on, add your shell's line to its start-up file.

Examples:
${names.map((name) => `  ${name.padEnd(width)}  ${SHELLS.get(name)!.setUp(programName)}\n`).join("")}`;
  return defineCommand({
    usage,
    handler: (args, { stdout }) => stdout.write(SHELLS.get(names.find((name) => args[name]))!.script(programName)),
  });
}

/** Answers before any schema or middleware runs: a shell's start-up and the Tab key must never fail or ask. */
export async function answerShell(run: PluginRun): Promise<number | undefined> {
  const [, first, ...rest] = run.argv;
  const dialect = DIALECTS.get(first)?.get(rest[0]);
  const { stdout } = run.context;
  if (SHELLS.has(first) && !rest.length) stdout.write(SHELLS.get(first)!.script(run.router.settings.name));
  else if (dialect) stdout.write(await reply(run, dialect, rest.slice(1)));
  else return undefined;
  return 0;
}

/**
 * What the tool answers a script: fields that each end in NUL. The first is whatever the tool's own code printed, and
 * is dropped. The second is `files`, `folders` or `none`. The rest are the dialect's.
 */
async function reply(run: PluginRun, dialect: Dialect, words: readonly string[]): Promise<string> {
  const line = dialect.read(words);
  const offer: Offer = line.isRedirected
    ? { suggestions: [], paths: "files" }
    : await completeWord(run, line.before, line.current).catch(() => ({ suggestions: [] }));
  const suggestions = offer.suggestions.filter(({ value }) => !value.includes("\0"));
  return ["", offer.paths ?? "none", ...dialect.fields({ ...offer, suggestions }, line)].map((field) => `${field}\0`)
    .join("");
}
