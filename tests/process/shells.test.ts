import assert from "node:assert/strict";
import { relative } from "node:path";
import { needs, slowTest, succeed } from "../support/process.ts";
import {
  AWKWARD_FILE,
  BASH,
  checkFiles,
  checkOptionValues,
  checkRedirections,
  checkWords,
  FISH,
  inShell,
  ZSH,
} from "../support/shells.ts";

const EVAL = `eval "$(tabs completion bash)"`;
const SHELLS = {
  "bash": { ...BASH, setUp: EVAL },
  "bash without compopt": { ...BASH, setUp: `enable -n compopt; shopt -s failglob; set -u; ${EVAL}` },
  "zsh": { ...ZSH, setUp: "source <(tabs completion zsh)" },
  "zsh from fpath": {
    start: ZSH.start,
    setUp: `tabs completion zsh > bin/_tabs; fpath=($PWD/bin $fpath); ${ZSH.before}`,
  },
  "fish": { ...FISH, setUp: "tabs completion fish | source" },
};

slowTest(
  "in bash, a file follows --option= even if = breaks no word",
  () => inShell({ ...BASH, setUp: `${EVAL}; COMP_WORDBREAKS=\${COMP_WORDBREAKS//=}` }, checkFiles),
  needs("tmux", "bash"),
);

for (const [name, settings] of Object.entries(SHELLS)) {
  const [program] = settings.start.split(" ");
  const check = (what, body) => slowTest(`in ${name}, ${what}`, () => inShell(settings, body), needs("tmux", program));

  check("Tab completes words, from a compiled binary", async (shell) => {
    await checkWords(shell);
    assert.equal((await shell.enter("tabs pick a\\ \t")).name, "a b");
    if (program !== "bash") await shell.list("tabs mine set --", /--soil .*Ground: \$\(touch pwned\) 100% "sure"/);
  });

  check("a free value is a file, also beside command words", async (shell) => {
    const { enter, list } = shell;
    await checkFiles(shell);
    await list("tabs run sam", /^(?=[^]*sample-all)(?=[^]*sample\.ts)(?=[^]*sam\.ts)/);
    assert.equal((await enter('tabs run "w\t')).script, AWKWARD_FILE);
    // zsh leaves this quote open, for any command.
    assert.equal((await enter("tabs run 'w\t" + (program === "zsh" ? "'" : ""))).script, AWKWARD_FILE);
    assert.equal((await enter('tabs run "nook/"\t')).script, "nook/x");
    assert.equal((await enter("tabs run notes\\ \t--with x")).script, "notes one.txt");
    assert.match((await enter("tabs run $HOME/pl\t")).script, /^\/.*\/plan\.txt$/);
    assert.deepEqual((await enter("tabs exec dd if=pl\t")).words, ["dd", program === "zsh" ? "if=pl" : "if=plan.txt"]);
  });

  check("a value may be optional, attached or in a list", async (shell) => {
    await checkOptionValues(shell);
    assert.deepEqual((await shell.enter("tabs fly --in=a\\ b,pl\t")).in, ["a b", "plan.txt"]);
  });

  check("a completer can withhold the space", async ({ enter }) => {
    assert.equal((await enter("tabs set co\tred")).key, "colour=red");
    assert.equal((await enter("tabs set 'co\tred" + (program === "bash" ? "" : "'"))).key, "colour=red");
    if (program !== "fish") assert.equal((await enter("tabs set de\ter")).key, "deeper");
  });

  check("a redirection is no argument", async (shell) => {
    await checkRedirections(shell);
    if (program !== "fish") assert.equal((await shell.enter("tabs mine <<< 'a b' r\t")).remove, true);
    // bash takes this `&` for the start of another command, and never asks the script.
    if (program !== "bash") assert.equal((await shell.enter("tabs 2>&1 mine &>out r\t")).remove, true);
  });

  check("the tool may be typed with its path, of which nothing is run", async ({ cwd, enter, execute, list }) => {
    await execute("mv bin/tabs nook");
    const braced = program === "fish" ? "{$HOME}" : "${HOME}";
    const user = succeed(["id", "-un"]).trim();
    const fromHome = `~${user}/${relative(succeed(["sh", "-c", `cd ~${user} && pwd -P`]).trim(), cwd)}`;
    for (const folder of [".", "~", "$HOME", '"$HOME"', braced, fromHome]) {
      assert.equal((await enter(`${folder}/nook/tabs mi\tr\t`)).remove, true);
    }
    for (const folder of ["$(touch pwned)", "~`touch pwned`", "${x:-$(touch pwned)}", "~$(touch pwned)"]) {
      assert.equal((await enter(`${folder}/tabs zz\t\x05\x15nook/tabs mine remove`)).remove, true);
    }
    // With no tool to ask, files are left.
    await list("tabs pl", /plan\.txt/);
  });
}
