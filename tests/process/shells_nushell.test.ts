import assert from "node:assert/strict";
import process from "node:process";
import { installAtNeed } from "../support/old_runtimes.ts";
import { needs, slowTest } from "../support/process.ts";
import { RELEASES, storedBy } from "../support/releases.ts";
import { checkFiles, checkOptionValues, checkWords, inShell } from "../support/shells.ts";

const SET_UP_LINE = "tabs completion --help | sed -n 's/^  nushell  //p'";

/** Starts Nushell with `config`, and then what the command `printSetUp` prints: by default, the line of the tool's help. */
function check(name, config, body, printSetUp = SET_UP_LINE) {
  slowTest(`in Nushell, ${name}`, () => {
    const nu = installAtNeed("nushell", "0.115.1", `@nushell/${process.platform}-${process.arch}/bin/nu`);
    const files = {
      ".config/nushell/config.nu": `$env.config.show_banner = false\n$env.PROMPT_COMMAND_RIGHT = ""\n${config}\n`,
    };
    const addLine = `${printSetUp} >> .config/nushell/config.nu`;
    return inShell({ start: `${addLine}; exec '${nu}' --no-history`, setUp: "cd", files, dropLine: "\x03" }, body);
  }, needs("tmux"));
}

check("Tab completes words and files", "", async (shell) => {
  await checkWords(shell);
  await checkFiles(shell);
  await shell.list("tabs mine set --", /--soil .*Ground: \$\(touch pwned\) 100% "sure"/);
  await shell.list("tabs run sam", /^(?=[^]*sample-all)(?=[^]*sample\.ts)(?=[^]*sam\.ts)/);
  await shell.list("^cat pl", /cat plan\.txt/);
});

check("a value may be optional, attached or in a list", "", checkOptionValues);

check("a completer can withhold the space, and arguments stay as typed", "", async ({ enter }) => {
  assert.equal((await enter("tabs set co\tred")).key, "colour=red");
  assert.equal((await enter("tabs set de\ter")).key, "deeper");
  assert.equal((await enter("tabs set 007 f\t")).value, "for-007");
  assert.equal((await enter("tabs set 'a b' f\t")).value, "for-a b");
});

check("the tool may be typed in any way", "", async ({ enter, execute }) => {
  for (const start of ["^tabs", "A=1 tabs", "'' | tabs", "tabs e> out"]) {
    assert.equal((await enter(`${start} mi\tr\t`)).remove, true);
  }
  assert.equal((await enter("tabs run (echo x) --with=pl\t")).with, "plan.txt");
  await execute("mv bin/tabs nook");
  for (const path of ["~/nook/tabs", "./nook/tabs", "^'nook/tabs'"]) {
    assert.equal((await enter(`${path} mi\tr\t`)).remove, true);
  }
});

const OWN = `$env.config.completions.external.completer = {|spans|
  if $spans.0 != cat { [$"($spans.0)-own"] }
}`;

check("the user's own completer keeps all other commands", OWN, async ({ enter, list }) => {
  await list("other ", /other other-own/);
  await list("cat pl", /cat plan\.txt/);
  await list("ls pl", /ls plan\.txt/);
  assert.equal((await enter("tabs mi\tr\t")).remove, true);
});

for (const release of RELEASES) {
  check(`the script that ${release.name} wrote works`, "", async (shell) => {
    await checkWords(shell);
    await checkFiles(shell);
    assert.equal((await shell.enter("tabs set co\tred")).key, "colour=red");
  }, `cat '${storedBy(release, "tabs.nu")}'`);
}
