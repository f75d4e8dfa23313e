// The scripts of fixtures/format_1 and fixtures/releases are as a release wrote them. They are never regenerated.
import assert from "node:assert/strict";
import { join } from "node:path";
import { needs, root, slowTest } from "../support/process.ts";
import { RELEASES, storedBy } from "../support/releases.ts";
import { BASH, checkFiles, checkRedirections, checkWords, FISH, inShell, ZSH } from "../support/shells.ts";

for (const [name, settings] of Object.entries({ bash: BASH, zsh: ZSH, fish: FISH })) {
  const setUp = `source '${join(root, `tests/fixtures/format_1/tabs.${name}`)}'`;
  slowTest(
    `a stored script of ${name} works, and gains files and redirections`,
    () =>
      inShell({ ...settings, setUp }, async (shell) => {
        await checkWords(shell);
        await checkFiles(shell);
        await checkRedirections(shell);
        if (name !== "zsh") assert.equal((await shell.enter("tabs set co\tred")).key, "colour=red");
      }),
    needs("tmux", name),
  );

  for (const release of RELEASES) {
    slowTest(
      `the script that ${release.name} wrote for ${name} works`,
      () =>
        inShell({ ...settings, setUp: `source '${storedBy(release, `tabs.${name}`)}'` }, async (shell) => {
          await checkWords(shell);
          await checkFiles(shell);
          await checkRedirections(shell);
          assert.equal((await shell.enter("tabs set co\tred")).key, "colour=red");
          assert.equal((await shell.enter("tabs fly -vreu\t")).r, "europe");
        }),
      needs("tmux", name),
    );
  }
}
