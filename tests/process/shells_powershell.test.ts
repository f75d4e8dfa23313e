// PowerShell is slow to start, so one start completes all the lines, without a terminal.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { chmodSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { AWKWARD, ODD } from "../fixtures/tabs.ts";
import { needs, root, slowTest, succeed, writeFiles } from "../support/process.ts";
import { AWKWARD_FILE, inHome, inShell } from "../support/shells.ts";

const ODD_FILES = ["$a", "[a]", "a,b", "a\nb", "a\x1b[31m", "a\\b", "it’s", "日本語", "a b/"];
const UNPRINTABLE = /[\p{Cc}\u2028-\u202e]/u;

/** A line with ⇥ at the cursor, and the lines that Tab makes of it. What follows a … is typed after the Tab. */
const LINES = {
  "tabs mi⇥": ["tabs mine"],
  "tabs mine ⇥": ["tabs mine remove", "tabs mine set"],
  "tabs mine set --soil=⇥": ["tabs mine set --soil=clay", "tabs mine set --soil=sand"],
  "tabs mine set --soil s⇥": ["tabs mine set --soil sand"],
  "tabs fly --⇥": ["tabs fly --help", "tabs fly --in", "tabs fly --log"],
  "tabs fly -vreu⇥": ["tabs fly -vreurope"],
  "tabs fly --old ⇥": ["tabs fly --old kept"],
  // Files, folders, and nothing.
  "tabs run sam⇥": ["tabs run sample-all", "tabs run sam.ts", "tabs run sample.ts"],
  "tabs run nook/⇥": ["tabs run nook/x"],
  "tabs run nook/.⇥": ["tabs run nook/.hidden"],
  "tabs mine set --into=no⇥": ["tabs mine set --into=nook/"],
  "tabs mine set --into pl⇥": ["tabs mine set --into pl"],
  "tabs mine set --fail pl⇥": ["tabs mine set --fail pl"],
  "tabs mine set --fail ⇥": [],
  "tabs run missing/⇥": ["tabs run missing/"],
  "tabs run p*⇥": ["tabs run p*"],
  // Only the last item of a list is replaced, so an item that needs quotes is left out.
  "tabs fly --in=a,no⇥": ["tabs fly --in=a,nook/"],
  "tabs run odd/a,⇥": ["tabs run odd/a,b"],
  "tabs run ~/odd/a,⇥": [],
  // The cursor in mid-line.
  "tabs mine r⇥ --moored": ["tabs mine remove --moored"],
  "tabs mine r⇥em --moored": ["tabs mine remove --moored"],
  "tabs fly -r ⇥ -v": ["tabs fly -r asia -v", "tabs fly -r europe -v"],
  "tabs fly -r ⇥-v": ["tabs fly -r asia -v", "tabs fly -r europe -v"],
  "tabs fly --in=a,pl⇥,b": ["tabs fly --in=a,plan.txt,b"],
  "echo é😀; '' | tabs mi⇥ | sort": ["echo é😀; '' | tabs mine | sort"],
  "tabs 2>&1 mine >out r⇥": ["tabs 2>&1 mine >out remove"],
  // Other ways to name the tool. `other/tabs` is another program, so its answer shows that the path was used.
  "& tabs mi⇥": ["& tabs mine"],
  "./bin/tabs mi⇥": ["./bin/tabs mine"],
  "& './a b/tabs' mi⇥": ["& './a b/tabs' mine"],
  "~/other/tabs mi⇥": ["~/other/tabs mirror"],
  "& 'other/tabs' mi⇥": ["& 'other/tabs' mirror"],
  // Nothing is run, which the missing file `pwned` shows.
  "tabs set (touch pwned) f⇥": ["tabs set (touch pwned) 'for-(touch pwned)'"],
  'tabs set "$(touch pwned)" f⇥': [`tabs set "$(touch pwned)" 'for-$(touch pwned)'`],
  "tabs run '$(touch pwned)/⇥": ["tabs run '$(touch pwned)/"],
};

/** A line, and the last argument that a program gets from each line that Tab makes of it. */
const valuesIn = (home) => ({
  "tabs pick ⇥": AWKWARD,
  ...Object.fromEntries(["'a", "a` ", "‘a", "'a '"].map((start) => [`tabs pick ${start}⇥`, ["a b"]])),
  'tabs pick "d⇥': [AWKWARD[3]],
  "tabs pick e:f⇥": ["e:f=g"],
  "tabs pick jé@⇥": ["jé@x"],
  "tabs odd -- ⇥": ODD,
  "tabs odd --word=⇥": ODD.map((value) => `--word=${value}`),
  "tabs odd --list 'x,⇥": ODD.map((value) => `x,${value}`),
  "tabs odd --list=x,⇥": "007 1kb 1.0 1e3 0x10 1..3 .a a\\ 日本語 é 😀 %41 2020-01-02T03:04:05Z true".split(" ")
    .map((value) => `--list=x,${value}`),
  "tabs odd --start '$⇥…z": ["$HOMEz", "$(touch pwned)z"],
  "tabs odd --start '-a⇥…z": ["-a.bz", "-a:bz", "-a,bz"],
  'tabs odd --start "’⇥…z': ["’;touch pwned;’z"],
  "tabs odd --start ⇥": ODD,
  "tabs set 'co⇥…red": ["colour=red"],
  "tabs set 007 f⇥": ["for-007"],
  "tabs set 'é \"b\" ''c' f⇥": ['for-é "b" \'c'],
  "tabs set a,b f⇥": ["for-a,b"],
  "tabs run odd/⇥": ODD_FILES.map((name) => `odd/${name}`),
  "tabs run 'odd/a b/⇥'": ["odd/a b/x"],
  "tabs run w⇥": [AWKWARD_FILE],
  "tabs run ~/pl⇥": [`${home}/plan.txt`],
  "tabs run $HOME/pl⇥": [`${home}/plan.txt`],
  'tabs run "$HOME/not⇥"': [`${home}/notes one.txt`],
  "tabs run x --with=not⇥": ["--with=notes one.txt"],
  "tabs exec cat --in=pl⇥": ["--in=plan.txt"],
  "tabs fly -vcpl⇥": ["-vcplan.txt"],
  "tabs fly --in=a,b,pl⇥": ["--in=a,b,plan.txt"],
  "tabs fly --in=a,nook/⇥": ["--in=a,nook/x"],
  "tabs fly '--in=a,not⇥": ["--in=a,notes one.txt"],
});

const DESCRIBED = "tabs mine set --so⇥";

function caseOf(keys, runs) {
  const [line, thenType = ""] = keys.split("…");
  return { line: line.replace("⇥", ""), cursor: line.indexOf("⇥"), thenType, runs };
}

slowTest("in PowerShell, what Tab inserts reaches the tool as that value", () => {
  const files = {
    ...Object.fromEntries(ODD_FILES.map((name) => [`odd/${name.replace(/\/$/, "/x")}`, ""])),
    "nook/.hidden": "",
    "a b/x": "",
  };
  return inHome(files, (cwd, env) => {
    const programs = {
      "bin/words": `printf '%s\\0' "$@" | base64`,
      "other/tabs": String.raw`printf '\0none\0\0\0\0\0\0\0mirror\0mirror\0\0\0'`,
    };
    const values = valuesIn(cwd);
    const cases = [DESCRIBED, ...Object.keys(LINES), ...Object.keys(values)];
    writeFiles(cwd, { "lines.json": JSON.stringify(cases.map((keys) => caseOf(keys, keys in values))) });
    for (const [path, text] of Object.entries(programs)) {
      writeFiles(cwd, { [path]: `#!/bin/sh\n${text}\n` });
      chmodSync(join(cwd, path), 0o755);
    }
    symlinkSync(join(cwd, "bin/tabs"), join(cwd, "a b/tabs"));

    const output = succeed(["pwsh", "-NoProfile", "-File", join(root, "tests/fixtures/press_tab.ps1")], { cwd, env });
    const results = Object.fromEntries(JSON.parse(output).map((each, index) => [cases[index], each]));
    const lastWord = ({ words }) => Buffer.from(words, "base64").toString().split("\0").at(-2);
    for (const [keys, lines] of Object.entries(LINES)) {
      assert.deepEqual({ [keys]: results[keys].map(({ line }) => line) }, { [keys]: lines });
    }
    for (const [keys, expected] of Object.entries(values)) {
      assert.deepEqual({ [keys]: results[keys].map(lastWord).sort() }, { [keys]: expected.toSorted() });
    }
    assert.match(results[DESCRIBED][0].about, /^Ground: \$\(touch pwned\) 100% "sure"/);
    for (const { line, label, about } of Object.values(results).flat()) {
      assert.doesNotMatch(line + label + about, UNPRINTABLE);
    }
  });
}, needs("pwsh"));

slowTest("in PowerShell, the Tab key completes at a terminal", () => {
  const setUp = "tabs completion powershell | Out-String | Invoke-Expression";
  const start = `pwsh -NoLogo -NoProfile -NoExit -Command 'Set-PSReadLineOption -PredictionSource None; ${setUp}'`;
  return inShell({ start, setUp: "cd", prompt: ">", files: { "a b/c d": "" } }, async ({ enter, screen }) => {
    assert.equal((await enter("tabs mi\t r\t")).remove, true);
    assert.equal((await enter("tabs pick d\t")).name, AWKWARD[3]);
    assert.equal((await enter("tabs fly --lo\t=d\t")).log, "debug");
    assert.equal((await enter("tabs run a\tc\t")).script, "a b/c d");
    assert.equal((await enter("tabs mine set --fail \tx")).fail, "x");
    assert.doesNotMatch(screen(), /noise|Exception/);
  });
}, needs("tmux", "pwsh"));
