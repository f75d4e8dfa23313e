// Presses Tab in a real shell, for the tool of fixtures/tabs.ts.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { AWKWARD } from "../fixtures/tabs.ts";
import { baseEnv, inFolder, lastingFolder, root, succeed } from "./process.ts";
import { tmuxIn, until } from "./tmux.ts";

export const AWKWARD_FILE = "w$(touch pwned)'.txt";
const FILES = ["notes one.txt", "nook/x", "plan.txt", "sam.ts", "sample.ts", AWKWARD_FILE, "runs"];

export const BASH = { start: "bash --norc", before: "bind 'set show-all-if-ambiguous on'" };
export const ZSH = { start: "zsh -f", before: "autoload -U compinit; compinit -u -D" };
export const FISH = { start: "fish --no-config --private", before: "set fish_autosuggestion_enabled 0" };

let binary;

function compiledTool() {
  if (!binary) {
    const cwd = lastingFolder();
    succeed(["bun", "build", "--compile", join(root, "tests/fixtures/tabs.ts"), "--outfile", "tabs"], { cwd });
    binary = join(cwd, "tabs");
  }
  return binary;
}

/** Runs `body` with a home folder that holds some files and the tool in `bin`, and with the variables for a shell. */
export function inHome(files, body) {
  return inFolder({ ...Object.fromEntries(FILES.map((name) => [name, ""])), ...files }, async (cwd) => {
    mkdirSync(join(cwd, "bin"));
    symlinkSync(compiledTool(), join(cwd, "bin/tabs"));
    const env = {
      PATH: `${cwd}/bin:${baseEnv.PATH}`,
      HOME: cwd,
      XDG_CONFIG_HOME: join(cwd, ".config"),
      XDG_DATA_HOME: join(cwd, ".data"),
      HISTFILE: "/dev/null",
      LC_ALL: "C.UTF-8",
      SHELL: "/bin/sh",
      POWERSHELL_TELEMETRY_OPTOUT: "1",
      POWERSHELL_UPDATECHECK: "Off",
    };
    await body(cwd, env);
    assert.ok(!existsSync(join(cwd, "pwned")));
  });
}

/** Runs `body` at the prompt of a shell in that folder. If the shell misreads keys that come early, name its `prompt`. */
export function inShell({ start, before, setUp, prompt = "", files = {}, dropLine = "\x05\x15" }, body) {
  return inHome(files, async (cwd, env) => {
    const { tmux, screen, type } = tmuxIn(cwd, env);
    const runs = () => readFileSync(join(cwd, "runs"), "utf8").split("\n").slice(0, -1);

    async function typeAtPrompt(keys) {
      if (prompt) await until(() => screen().trimEnd().endsWith(prompt), screen);
      type(keys);
    }

    /** Runs a line that is not for the tool. */
    async function execute(line) {
      await typeAtPrompt(`clear; ${line}; echo 'is ready' | tr a-z A-Z\r`);
      await until(() => screen().includes("IS READY"), screen);
      await typeAtPrompt("clear\r");
      await until(() => !screen().includes("IS READY"), screen);
    }

    /** Types a line with its Tabs, runs it, and gives the arguments that the tool got. */
    async function enter(keys) {
      const count = runs().length;
      await typeAtPrompt(`${keys}\r`);
      return JSON.parse(await until(() => runs()[count], screen));
    }

    /** Presses Tab after a line, and waits for a screen that matches. */
    async function list(keys, expected) {
      type(`clear\r${keys}\t`);
      await until(() => expected.test(screen()), screen);
      const shown = screen();
      type(dropLine);
      // Nushell drops the keys that come with a Ctrl-C.
      await until(() => screen() !== shown, screen);
      return shown;
    }

    tmux("new-session", "-d", "-x", "200", "-y", "50", start);
    try {
      await execute([before, setUp].filter(Boolean).join("; "));
      await body({ cwd, execute, enter, list, screen });
    } finally {
      tmux("kill-server");
    }
  });
}

/** What every script does in every shell, whichever release wrote it. */
export async function checkWords({ enter, list, screen }) {
  assert.equal((await enter("tabs mi\tr\t")).remove, true);
  assert.equal((await enter("tabs mine set --d\t")).drifting, true);
  assert.equal((await enter("tabs mine set --soil=c\t")).soil, "clay");
  assert.equal((await enter("tabs mine set --soil s\t")).soil, "sand");
  // In Nushell, the first Enter closes a menu that says there is nothing.
  assert.equal((await enter("tabs mine set --fail x\t\r")).fail, "x");
  assert.equal((await enter("tabs mine set --fail pl\t\r")).fail, "pl");
  assert.equal((await enter("tabs set pl\tf\t")).value, "for-plain");
  for (const value of AWKWARD) assert.equal((await enter(`tabs pick ${value[0]}\t`)).name, value);
  const starts = [["'a", "a b"], ['"d', AWKWARD[3]], ["'b", "b'c"], ['"c', 'c"d"'], ["e:f", "e:f=g"], ["jé@", "jé@x"]];
  for (const [typed, value] of starts) assert.equal((await enter(`tabs pick ${typed}\t`)).name, value);
  const last = screen();
  assert.match(last, /tabs pick /);
  assert.doesNotMatch(last, /noise/);

  await list("tabs mine ", /remove\s+set/);
  assert.doesNotMatch(await list("tabs mine set --moored --", /--into/), /--drifting/);
}

export async function checkFiles({ enter }) {
  assert.equal((await enter("tabs open not\t")).file, "notes one.txt");
  assert.match((await enter("tabs mine set --into=no\t")).into, /^nook\/?$/);
  assert.match((await enter("tabs mine set --into no\t")).into, /^nook\/?$/);
  assert.equal((await enter("tabs run pl\t")).script, "plan.txt");
  assert.equal((await enter("tabs run noo\t\t")).script, "nook/x");
  assert.equal((await enter("tabs run 'not\t")).script, "notes one.txt");
  assert.equal((await enter("tabs run w\t")).script, AWKWARD_FILE);
  assert.match((await enter("tabs run ~/pl\t")).script, /^\/.*\/plan\.txt$/);
  assert.equal((await enter("tabs run x --with pl\t")).with, "plan.txt");
  assert.equal((await enter("tabs run x --with=not\t")).with, "notes one.txt");
  assert.deepEqual((await enter("tabs exec cat -n pl\t --in=pl\t")).words, ["cat", "-n", "plan.txt", "--in=plan.txt"]);
}

/** Options whose value is optional, attached or a list. */
export async function checkOptionValues({ enter }) {
  assert.equal((await enter("tabs fly --lo\t=d\t")).log, "debug");
  assert.equal((await enter("tabs fly -reu\t")).r, "europe");
  assert.equal((await enter("tabs fly -vra\t")).r, "asia");
  assert.equal((await enter("tabs fly -cpl\t")).c, "plan.txt");
  assert.equal((await enter("tabs fly -vcnot\t")).c, "notes one.txt");
  assert.equal((await enter("tabs fly -cnoo\t\t")).c, "nook/x");
  assert.deepEqual((await enter("tabs fly --in=a,b,pl\t")).in, ["a", "b", "plan.txt"]);
  assert.deepEqual((await enter("tabs fly --in a,not\t")).in, ["a", "notes one.txt"]);
  assert.deepEqual((await enter("tabs fly --in=a,w\t")).in, ["a", AWKWARD_FILE]);
  assert.deepEqual((await enter("tabs fly --in 'a b,pl\t")).in, ["a b", "plan.txt"]);
}

export async function checkRedirections({ enter }) {
  assert.equal((await enter("tabs 2>/dev/null mi\tr\t")).remove, true);
  assert.equal((await enter("A=1 tabs mine > out r\t")).remove, true);
  assert.equal((await enter("tabs mine < pl\t r\t")).remove, true);
  assert.equal((await enter("tabs mine <pl\t r\t")).remove, true);
}
