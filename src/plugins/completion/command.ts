import { completeWord, type Offer, type PluginRun } from "../../../lib/plugin.ts";
import { type BaseContext, type Command, defineCommand } from "../../../mod.ts";
import { splitShellLine } from "./shell_line.ts";
import { bash } from "./shells/bash.ts";
import { fish } from "./shells/fish.ts";
import { ASK, type Shell } from "./shells/shell.ts";
import { zsh } from "./shells/zsh.ts";

const SHELLS = new Map<string | undefined, Shell>([["bash", bash], ["zsh", zsh], ["fish", fish]]);

/** `tool completion` as a command, for its help, its errors and its own completion. */
export function commandFor(programName: string): Command<string, undefined, BaseContext> {
  const names = [...SHELLS.keys()] as string[];
  const width = Math.max(...names.map(({ length }) => length));
  const usage: string = `Print a shell's completion script.

Usage:
  ${programName.replace(/\s/g, "-")} completion (${names.join(" | ")})

To turn completion on, add its line to your shell's start-up file:

${names.map((name) => `  ${name.padEnd(width)}  ${SHELLS.get(name)!.setUp(programName)}\n`).join("")}`;
  return defineCommand({
    usage,
    handler: (args, { stdout }) => stdout.write(SHELLS.get(names.find((name) => args[name]))!.script(programName)),
  });
}

/** Answers before any schema or middleware runs: a shell's start-up and the Tab key must never fail or ask. */
export async function answerShell(run: PluginRun): Promise<number | undefined> {
  const [, first, ...rest] = run.argv;
  const [name, text = "", breaks] = rest;
  const { stdout } = run.context;
  if (SHELLS.has(first) && !rest.length) stdout.write(SHELLS.get(first)!.script(run.router.settings.name));
  else if (first === ASK && SHELLS.has(name)) stdout.write(await reply(run, SHELLS.get(name)!, text, breaks));
  else return undefined;
  return 0;
}

/**
 * What the tool answers a script: fields that each end in NUL. The first is whatever the tool's own code printed, and
 * is dropped. The second is `files`, `folders` or `none`. The rest are the suggestions, each in its shell's form.
 * Users store the scripts, so this may only grow in ways that those scripts ignore.
 */
async function reply(run: PluginRun, shell: Shell, text: string, breaks: string | undefined): Promise<string> {
  const line = splitShellLine(text, breaks);
  const { suggestions, paths } = await completeWord(run, line.words.slice(1), line.current)
    .catch((): Offer => ({ suggestions: [] }));
  const fields = shell.fields(suggestions.filter(({ value }) => !value.includes("\0")), line);
  return ["", paths ?? "none", ...fields].map((field) => `${field}\0`).join("");
}
