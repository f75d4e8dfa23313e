import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { AWKWARD } from "../fixtures/tabs.ts";
import { baseEnv, inFolder, needs, root, slowTest, succeed } from "../support/process.ts";
import { tmuxIn, until } from "../support/tmux.ts";

const ZSH = { start: "zsh -f", setUp: "autoload -U compinit; compinit -u -D; source <(tabs completion zsh)" };
const SHELLS = {
  "bash": { start: "bash --norc", setUp: `bind 'set show-all-if-ambiguous on'; eval "$(tabs completion bash)"` },
  "zsh": ZSH,
  "zsh from fpath": {
    ...ZSH,
    setUp: "tabs completion zsh > bin/_tabs; fpath=($PWD/bin $fpath); autoload -U compinit; compinit -u -D",
  },
  "fish": {
    start: "fish --no-config --private",
    setUp: "set fish_autosuggestion_enabled 0; tabs completion fish | source",
  },
};

for (const [name, { start, setUp }] of Object.entries(SHELLS)) {
  const files = { "notes one.txt": "", "nook/x": "", "runs": "" };
  slowTest(`Tab completes in ${name}, from a compiled binary`, () =>
    inFolder(files, async (cwd) => {
      succeed(["bun", "build", "--compile", join(root, "tests/fixtures/tabs.ts"), "--outfile", "bin/tabs"], { cwd });
      const env = {
        PATH: `${cwd}/bin:${baseEnv.PATH}`,
        HOME: cwd,
        HISTFILE: "/dev/null",
        LC_ALL: "C.UTF-8",
        SHELL: "/bin/sh",
      };
      const { tmux, screen, type } = tmuxIn(cwd, env);
      const runs = () => readFileSync(join(cwd, "runs"), "utf8").split("\n").slice(0, -1);

      /** Types a line with its Tabs, runs it, and gives the arguments that the tool got. */
      async function enter(keys) {
        const before = runs().length;
        type(`${keys}\r`);
        return JSON.parse(await until(() => runs()[before], screen));
      }

      /** Presses Tab after a line, and waits for a list that matches. */
      async function list(keys, expected) {
        type(`clear\r${keys}\t`);
        await until(() => expected.test(screen()), screen);
        const shown = screen();
        type("\x05\x15");
        return shown;
      }

      tmux("new-session", "-d", "-x", "200", "-y", "50", start);
      try {
        type(`${setUp}; echo is ready | tr a-z A-Z\r`);
        await until(() => screen().includes("IS READY"), screen);

        assert.equal((await enter("tabs mi\tr\t")).remove, true);
        assert.equal((await enter("tabs mine set --d\t")).drifting, true);
        assert.equal((await enter("tabs mine set --soil=c\t")).soil, "clay");
        assert.equal((await enter("tabs mine set --soil s\t")).soil, "sand");
        assert.equal((await enter("tabs mine set --fail x\t")).fail, "x");
        assert.equal((await enter("tabs open not\t")).file, "notes one.txt");
        assert.match((await enter("tabs mine set --into=no\t")).into, /^nook\/?$/);
        assert.match((await enter("tabs mine set --into no\t")).into, /^nook\/?$/);
        for (const value of AWKWARD) assert.equal((await enter(`tabs pick ${value[0]}\t`)).name, value);
        for (
          const [typed, value] of [["'a", "a b"], ['"d', AWKWARD[3]], ["'b", "b'c"], ['"c', 'c"d"'], ["a\\ ", "a b"], [
            "e:f",
            "e:f=g",
          ], ["jé@", "jé@x"]]
        ) {
          assert.equal((await enter(`tabs pick ${typed}\t`)).name, value);
        }
        const last = screen();
        assert.match(last, /tabs pick /);
        assert.doesNotMatch(last, /noise/);

        await list("tabs mine ", /remove\s+set/);
        const options = await list("tabs mine set --moored --", /--into/);
        assert.doesNotMatch(options, /--drifting/);
        if (name !== "bash") assert.match(options, /--soil .*Ground: \$\(touch pwned\) 100% "sure"/);
        assert.ok(!existsSync(join(cwd, "pwned")));
      } finally {
        tmux("kill-server");
      }
    }), needs("tmux", start.split(" ")[0]));
}
