import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { talk } from "../programs/prompts.ts";
import { blocksOf, checkExamples } from "../support/doc_examples.ts";
import { read } from "../support/pages.ts";
import { inFolder, needs, root, slowTest, succeed } from "../support/process.ts";
import { atTerminal, shellWords } from "../support/terminal.ts";

const page = read("docs/cookbook.md");
const recipes = page.split(/^(?=###? )/m).filter((section) => section.startsWith("### "))
  .map((text) => ({ title: text.match(/^### (.*)/)[1], text }));

/** Its imports are on JSR, which CI cannot reach. */
const NOT_RUN = "Use `@std/fmt`, `@std/path` and `@std/assert`";
const runnable = recipes.filter(({ title }) => title !== NOT_RUN);

function recipeAbout(words) {
  const found = recipes.filter(({ title }) => title.includes(words));
  assert.equal(found.length, 1, words);
  return found[0].text;
}

/** For each runtime, the command that starts a recipe's tool, and any that must come first. Node 20 runs no TypeScript. */
const RUNTIMES = {
  bun: () => ({ start: "bun cli.ts" }),
  // A recipe's own package.json would keep Deno from finding the project's import map.
  deno: () => ({ start: `deno run -A --config ${shellWords([join(root, "deno.json")])} cli.ts` }),
  node: (recipe) => ({
    build: `bun ${shellWords([join(root, "lib/tool.ts")])} build cli.ts --js --out=out > log 2>&1 || cat log`,
    start: `node out/${recipe.match(/createRouter\(\{\s+name: "(\w+)"/)[1]}.js`,
  }),
};

const session = (text) => `\`\`\`console\n${text.trim()}\n\`\`\`\n`;

/** Asks as the completion script of fish does, and prints the words that are offered. */
const tab = (line) =>
  `bun cli.ts completion __reply3 fish '${line}' | cut -z -f1 | tail -z -n +5 | xargs -0 echo offers:`;

/** What a recipe promises in prose, and more bad input. Each session runs after those of the page. */
const FURTHER_SESSIONS = {
  "`@file`": `
$ printf '\\xef\\xbb\\xbf--level=1\\r\\n\\r\\n@inner\\r\\n--\\r\\n' > windows.args; bun cli.ts add @windows.args @release.args
Level 1: @inner, @release.args
$ echo 3 > level; bun cli.ts add --level @level @
Level 3: @
$ bun cli.ts add --level=@level a
Level @level: a
$ bun cli.ts add @release.args --help
Usage: pack add [--level=<n>] <file>...
$ bun cli.ts add @. --help; echo $?
pack: cannot read arguments from "." (EISDIR)
2
$ seq 200000 > long.args; bun cli.ts add @long.args | wc -w
200002
$ ${tab("pack add @missing.args --l")}
offers: --level
$ bun cli.ts completion __reply3 bash 'pack add @mis' @mis > /dev/null`,

  "`+nightly`": `
$ bun cli.ts +nightly build -- +x
Building +x with nightly
$ bun cli.ts +nightly build --help | sed -n 1p
Usage: forge build [<target>]
$ bun cli.ts + build 2>&1 | sed -n 1p
forge: --toolchain must be stable or nightly, not ""
$ ${tab("forge +nightly bu")}
offers:
$ ${tab("forge --toolchain=nightly bu")}
offers: build`,

  "their own aliases": `
$ HOME=. bun cli.ts st -- --short
Short status of --short
$ HOME=. bun cli.ts status st
Full status of st
$ HOME=. bun cli.ts st --help
Usage: vcs status [--short] [<path>]
$ HOME=. ${tab("vcs st")}
offers: status
$ HOME=. ${tab("vcs st --s")}
offers:
$ echo '{ "s": ["st", "a b"], "st": ["status"], "bad": "status" }' > .vcs-aliases.json; HOME=. bun cli.ts s
Full status of a b
$ HOME=. bun cli.ts help st 2>&1 | grep -o 'unknown command "st"'
unknown command "st"
$ HOME=. bun cli.ts bad; echo $?
vcs: .vcs-aliases.json: the alias "bad" must be a list of words
2
$ echo null > .vcs-aliases.json; HOME=. bun cli.ts status
vcs: .vcs-aliases.json: must contain a JSON object
$ echo '{' > .vcs-aliases.json; HOME=. bun cli.ts status 2>&1 | grep -c '^vcs: .vcs-aliases.json: .*JSON'
1
$ rm .vcs-aliases.json; HOME=. bun cli.ts status
Full status of .`,

  "`.env`": `
$ rmdir .env; printf '\\xef\\xbb\\xbfSHIP_REGION="far east"\\r\\n' > .env; bun cli.ts deploy
Deploying to far east`,

  "another program": `
$ bun cli.ts run sh -c 'kill -TERM $$'; echo $?
143
$ bun cli.ts run sh -c 'sleep 60 & trap "kill $!; exit 7" TERM; echo $PPID; wait' | { read -r tool; kill $tool; }; echo \${PIPESTATUS[0]}
7`,

  "Ctrl-C": `
$ bun cli.ts watch | { read -r; kill -TERM "$(cat watch.pid)"; }; echo \${PIPESTATUS[0]}
Removed watch.pid.
143`,
};

test("the cookbook has at least 20 recipes that run, and lists all of its recipes at the top", () => {
  assert.ok(runnable.length >= 20, `${runnable.length} recipes`);
  const top = page.slice(0, page.search(/^## /m));
  const anchorOf = (title) => title.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-");
  assert.deepEqual(top.match(/^- .*/gm), recipes.map(({ title }) => `- [${title}](#${anchorOf(title)})`));
  for (const words of Object.keys(FURTHER_SESSIONS)) recipeAbout(words);
});

test("each recipe runs its tool, but for one that says why it does not", () => {
  for (const { title, text } of runnable) {
    const blocks = blocksOf(text);
    assert.ok(blocks.some(({ name }) => name === "cli.ts"), title);
    assert.ok(blocks.some(({ language, text }) => language === "console" && /^\$ .*bun cli\.ts/m.test(text)), title);
    assert.doesNotMatch(text, /^```ts ignore/m, title);
  }
  assert.match(recipeAbout(NOT_RUN), /CI\s+does\s+not\s+run/);
});

for (const [runtime, commandsFor] of Object.entries(RUNTIMES)) {
  for (const { title, text } of runnable) {
    slowTest(`${title} (${runtime})`, () => {
      const { build, start } = commandsFor(text);
      const further = Object.entries(FURTHER_SESSIONS).filter(([words]) => title.includes(words));
      const recipe = text.replace(/^(?=```console)/m, () => build ? session(`$ ${build}`) : "") +
        further.map(([, commands]) => session(commands)).join("");
      return checkExamples(recipe.replaceAll("bun cli.ts", () => start));
    });
  }

  /** `body` gets the command that starts the recipe's tool from any folder, and the tool's folder. */
  const atATerminal = (words, name, body) =>
    slowTest(`${name} (${runtime})`, () => {
      const recipe = recipeAbout(words);
      const { build, start } = commandsFor(recipe);
      return inFolder({ "cli.ts": blocksOf(recipe).find(({ name }) => name === "cli.ts").text }, (cwd) => {
        if (build) succeed(["bash", "-c", build], { cwd });
        return body(["bash", "-c", `cd ${shellWords([cwd])} && exec ${start} "$@"`, "tool"], cwd);
      }, { insideProject: true });
    }, needs("tmux", "script"));

  atATerminal("confirmation", "at a terminal, only a yes confirms", async (tool, cwd) => {
    const answer = (keys, line = "ask drop users") => talk(tool, cwd, line, [[/Drop users\? \[y\/N\]/, keys]]);
    assert.equal(await answer("Y\r"), "Drop users? [y/N] Y\nDropped users.\nended 0");
    assert.equal(await answer("yes\r", "ask drop users | rev"), "Drop users? [y/N] yes\n.sresu depporD\nended 0");
    for (const keys of ["\r", "yesterday\r", "\x04"]) {
      assert.match(await answer(keys), /^Drop users\? \[y\/N\].*\ndb: nothing was dropped\nended 1$/);
    }
    assert.match(await answer("\x03"), /^Drop users\? \[y\/N\] \^C\s*ended 130$/);
    assert.equal(await talk(tool, cwd, "ask drop users -y", []), "Dropped users.\nended 0");
    for (const redirection of ["< /dev/null", "2> /dev/null"]) {
      assert.match(await talk(tool, cwd, `ask drop users ${redirection}`, []), /^(db: cannot ask.*\n.*\n)?ended 2$/);
    }
  });

  atATerminal("spinner", "the spinner and the bar are drawn at a terminal, and only there", async (tool, cwd) => {
    const upload = `${shellWords(tool)} upload a b c`;
    const env = { CI: "", ACCESSIBLE: "" };
    const result = join(cwd, "result");
    const drawn = atTerminal(`${upload} > ${shellWords([result])}`, { env });
    assert.match(drawn, /◒.* Connecting[^]*━.* Uploading[^]*━.* Uploaded b/);
    assert.equal(readFileSync(result, "utf8"), "Uploaded 3 files.\n");

    assert.equal(await talk(tool, cwd, "ask upload a b", []), "Uploaded 2 files.\nended 0");
    assert.equal(atTerminal(`${upload} 2>&1 | cat`, { env }), "Uploaded 3 files.\n");
    assert.equal(atTerminal(`echo unread | { ${upload}; cat; }`, { env }), "Uploaded 3 files.\nunread\n");
    assert.equal(atTerminal(upload, { env: { ...env, TERM: "dumb" } }), "Uploaded 3 files.\n");
  });

  atATerminal("spinner", "Ctrl-C at the progress bar stops the work and a script's loop", async (tool, cwd) => {
    const script = "for round in 1 2; do ask upload $(seq 1000); echo onward; done";
    const screen = await talk(tool, cwd, script, [[/━ Uploaded \d/, "\x03"]]);
    assert.match(screen, /Canceled\n+ended 130$/);
    assert.doesNotMatch(screen, /onward|files/);
  });

  atATerminal("another program", "Ctrl-C is left to the program that is run", async (tool, cwd) => {
    // The program goes on until Enter is pressed. If it ended at once, it would race Deno's delivery of the signal.
    const onInterrupt = "stty -echo; echo caught; read line; stty echo; exit 5";
    const script = `ask run sh -c 'trap "${onInterrupt}" INT; echo waiting; while :; do sleep 0.1; done'`;
    assert.match(await talk(tool, cwd, script, [[/waiting/, "\x03"], [/caught/, "\r"]]), /caught\nended 5$/);
  });

  atATerminal("colour", "there is colour at a terminal, unless NO_COLOR is set", (tool) => {
    assert.equal(atTerminal(`${shellWords(tool)} check`), "Links: \x1b[32mok\x1b[39m\n");
    assert.equal(atTerminal(`${shellWords(tool)} check`, { env: { NO_COLOR: "1" } }), "Links: ok\n");
  });
}
