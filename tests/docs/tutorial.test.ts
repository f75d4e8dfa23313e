import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { read } from "../support/pages.ts";
import { baseEnv, lastingFolder, needs, slowTest, succeed } from "../support/process.ts";
import { builtClone } from "../support/starter.ts";
import { tmuxIn, until } from "../support/tmux.ts";
import { followPage } from "../support/walkthrough.ts";

/** The notes on the other runtimes come after the steps. */
const [STEPS] = read("docs/tutorial.md").split("\n## On Deno\n");

/** Presses Tab in bash, for each row of the page's table. */
async function assertCompletes({ cwd, env }) {
  const rows = [...STEPS.matchAll(/^\| `(hours .*?)` +\| `(hours .*?)` +\|$/gm)];
  assert.ok(rows.length >= 3);
  const { tmux, screen, type } = tmuxIn(cwd, { ...env, HISTFILE: "/dev/null" });
  tmux("new-session", "-d", "bash --norc");
  try {
    type(`${STEPS.match(/^eval .*/m)[0]}\r`);
    for (const [, typed, completed] of rows) {
      type(`\x15${typed}\t`);
      await until(() => screen().trimEnd().endsWith(completed), screen);
    }
  } finally {
    tmux("kill-server");
  }
}

slowTest("the tutorial leads from init to a binary", async () => {
  const home = lastingFolder();
  // `bun link` puts the tool into this folder.
  const env = { BUN_INSTALL: home, PATH: [join(home, "bin"), baseEnv.PATH].join(delimiter) };
  const shell = { cwd: builtClone(), env };
  followPage(STEPS, shell);
  await assertCompletes(shell);

  // The page says that the binary needs nothing else.
  for (const name of ["node_modules", "commands", "cli.ts"]) rmSync(join(shell.cwd, name), { recursive: true });
  const invoice = succeed([join(shell.cwd, "dist/hours"), "report", "invoice"], { cwd: shell.cwd, env: { PATH: "" } });
  assert.equal(invoice, "4.25 h at 90 = 382.50\n");
}, needs("tmux"));
