import { defineCommand } from "../dispatch/command.ts";
import type { ExtensionHooks } from "../dispatch/extensions.ts";
import { printAnswer, type Run } from "../dispatch/run.ts";
import { complete } from "./complete.ts";
import { reply } from "./replies.ts";
import { ASK, scriptFor, type Shell, SHELLS } from "./scripts.ts";
import { splitShellLine } from "./shell_line.ts";

function isShell(word: string | undefined): word is Shell {
  return SHELLS.includes(word as Shell);
}

/** Answers before any schema or middleware runs: a shell's start-up and the Tab key must never fail or ask. */
async function answer(run: Run, [, first, ...rest]: readonly string[]): Promise<number | undefined> {
  const { tool, context } = run;
  if (isShell(first) && !rest.length) {
    await printAnswer(run, 1, scriptFor(first, tool.settings.name));
    return 0;
  }
  const [shell, text = "", breaks] = rest;
  if (first !== ASK || !isShell(shell)) return undefined;
  const line = splitShellLine(text, breaks);
  const offer = await complete(tool, line.words.slice(1), line.current, context).catch(() => ({ suggestions: [] }));
  await printAnswer(run, 1, reply(shell, offer, line));
  return 0;
}

/** `tool completion` as a command, for its help, its errors and its own completion. */
function command(name: string): object {
  const program = name.replace(/\s/g, "-");
  const usage: string = `Print a shell's completion script.

Usage:
  ${program} completion (bash | zsh | fish)

To turn completion on, add its line to your shell's start-up file:

  bash  eval "$(${name} completion bash)"
  zsh   source <(${name} completion zsh)
  fish  ${name} completion fish | source
`;
  return defineCommand({
    usage,
    handler: (args, { stdout }) => stdout.write(scriptFor(SHELLS.find((shell) => args[shell])!, name)),
  });
}

/** For the router's use only. */
export const extension: object = { answer, command } satisfies ExtensionHooks;
