import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { z } from "zod";
import { grammarWithWords, SEED, usageOf } from "../../support/grammars.ts";
import { navalFate } from "../../support/parse.ts";
import { slowTest } from "../../support/process.ts";
import { echo, lazy, tool } from "../../support/router.ts";
import { tabs } from "../../support/tabs.ts";

const dig = `Usage:
  t dig [options] [--] <bed> [<plan-file>]
  t rest <profile>

  -s --soil=<s>  [choices: clay sand]
  --[no-]water
  --ink[=<tone>]  [choices: red]
  --out=<outDir>
  -v...
  <bed>  [choices: east west]
`;

for (
  const [usage, line, expected] of [
    [navalFate, "mine ", "remove set"],
    [navalFate, "ship Ark m", "move"],
    [navalFate, "ship ", "new shoot <files>"],
    [navalFate, "mine set 1 2 --moored --", "--dry-run --help --version"],
    [navalFate, "mine set 1 2 ", "--drifting --dry-run --moored"],
    [navalFate, "ship Ark move 1 2 --speed 3 --s", ""],
    [navalFate, "ship new a --s", ""],
    [navalFate, "--moored ", "completion mine"],
    [dig, "dig --soil ", "clay sand"],
    [dig, "dig -vs c", "clay"],
    [dig, "dig -s", "-s"],
    [dig, "dig -sc", "-sclay"],
    [dig, "dig -vs", "-vsclay -vssand"],
    [dig, "dig -vvss", "-vvssand"],
    [dig, "dig -vs=c", "-vs=clay"],
    [dig, "dig -vv", ""],
    [dig, "dig -- -sc", ""],
    [dig, "dig --out -sc", "<folders>"],
    [dig, "dig --so=", "--so=clay --so=sand"],
    [dig, "dig --ink=", "--ink=red"],
    [dig, "dig --ink ", "east west"],
    [dig, "dig --no", "--no-water"],
    [dig, "dig --water --no", ""],
    [dig, "dig -v -v", "-v"],
    [dig, "dig -- -", ""],
    [dig, "dig east ", "<files>"],
    [dig, "dig --out=a", "<folders>"],
    [dig, "rest ", "<files>"],
    [navalFate, "ship Ark move 1 2 --speed ", "<files>"],
    [navalFate, "ship Ark move 1 2 --speed=", "<files>"],
    [navalFate, "ship Ark move 1 2 --speed=1 ", ""],
    ["Usage: t <file-or-dir>", "x", "<files>"],
    [dig, `"dig" 'e`, "east"],
    [dig, "dig \\\n e", "east"],
    [dig, "dig --bogus e", "east"],
    [dig, "fly away ", ""],
    [dig, "dig \\", "east west"],
  ]
) {
  test(`completion: ${line}⇥ offers ${expected || "nothing"}`, async () => {
    const offered = await tabs([echo("a", usage)], { version: "1" })(line);
    assert.equal(offered, expected);
  });
}

test("completing a name loads no module, and offers no hidden command", async () => {
  const loads = [];
  const tab = tabs([
    lazy("checkout", "checkout <x>", loads, { aliases: ["co", "sw"] }),
    lazy("remote", "remote [-v]", loads),
    lazy("remote add", "remote add [-f] <x>", loads),
    lazy("debug", "debug", loads, { hidden: true }),
  ], { options: "-C <dir>\n-q" });
  assert.equal(await tab(""), "checkout completion help remote");
  assert.equal(await tab("-C x rem"), "remote");
  assert.equal(await tab("help remote a"), "add");
  assert.equal(await tab("s"), "sw");
  assert.equal(await tab("-C "), "<folders>");
  assert.equal(await tab("-q -"), "--help -C");
  assert.deepEqual(loads, []);
  assert.equal(await tab("remote add -"), "--help -C -f -q");
});

test("a completer gets the word and the global options, and nothing else runs", async () => {
  const refuse = () => assert.fail("ran");
  const complete = {
    a: (
      word,
      { globals, command, stdout },
    ) => (stdout.write("noise\0"), Promise.resolve(new Set([`${word}${globals.n + 1}${command}`, "other"]))),
    b: () => Promise.reject(new Error("no")),
    c: () => 7,
  };
  const tab = tabs([{ usage: "Usage: t go [--a=<x>] <b> <c> <constructor>", complete, handler: refuse }, {
    name: "bad",
    load: refuse,
  }], {
    options: "-n <n>  [default: 1]",
    schema: { n: z.coerce.number() },
    middleware: [refuse],
  });
  assert.equal(await tab("-n 4 go --a=x"), "--a=x5go");
  for (const line of ["-n four go --a=x", "go ", "go 1 ", "bad "]) assert.equal(await tab(line), "", line);
  assert.equal(await tab("go 1 2 "), "<files>");
});

test("the script is printed without middleware, and its command has help and errors", async () => {
  const t = tool([], { completion: () => import("docroute/completion"), middleware: [() => 9] });
  assert.match((await t("completion fish")).stdout, /^function _docroute_t\n/);
  assert.match((await t("completion --help")).stdout, /source <\(t completion zsh\)/);
  assert.equal((await t("completion bsah")).error, 'unknown command "bsah"; did you mean bash?');
});

slowTest("after any start of a valid line, its next command word or option is offered", async () => {
  let checked = 0;
  await fc.assert(
    fc.asyncProperty(grammarWithWords, async ([lines, words]) => {
      const tab = tabs([echo("a", usageOf(lines))]);
      for (const [index, word] of words.slice(0, 8).entries()) {
        if (word[0] === "v") continue;
        const offered = await tab([...words.slice(0, index), word[0] === "-" ? "-" : ""].join(" "));
        assert.ok(
          offered.split(" ").includes(word.split("=")[0]),
          `${usageOf(lines)} ${words.slice(0, index + 1)}: ${offered}`,
        );
        checked++;
      }
    }),
    { seed: SEED, numRuns: 1000 },
  );
  assert.ok(checked > 1000);
});

test("a hidden command on a shared route is not offered", async () => {
  const tab = tabs([echo("show", "db <name> show"), echo("wipe", "db <name> wipe [--hard]", { hidden: true })]);
  assert.equal(await tab("db x "), "show");
  assert.equal(await tab("db x wipe --ha"), "--hard");
});

test("the commands below an alias are offered", async () => {
  const tab = tabs([echo("remote", "remote", { aliases: ["r"] }), echo("add", "remote add [--fetch]")]);
  assert.equal(await tab("r "), "add");
  assert.equal(await tab("r add --f"), "--fetch");
});

for (const isLazy of [false, true]) {
  test(`${isLazy ? "a lazy" : "an eager"} group's words, options and completers are offered`, async () => {
    const group = {
      usage: "Usage: t stack [options] <command>\n\n-p, --project=<name>\n--mode=<m>  [choices: a b]",
      complete: { project: () => ["shop"] },
    };
    const logs = { ...echo("logs", "stack logs [--follow] <box>"), complete: { box: (_, c) => [c.globals.project] } };
    const entries = [{ name: "stack", group: true, load: () => group }, { name: "stack logs", load: () => logs }];
    const tab = tabs(isLazy ? entries : [group, logs], { topics: { stars: "Stars." } });
    assert.equal(await tab(""), "completion help stack");
    assert.equal(await tab("-"), "--help");
    assert.equal(await tab("stack "), "logs");
    assert.equal(await tab("stack -p logs "), "logs");
    assert.equal(await tab("stack --"), "--help --mode --project");
    assert.equal(await tab("stack --mode "), "a b");
    assert.equal(await tab("stack -p "), "shop");
    assert.equal(await tab("stack logs --project=s"), "--project=shop");
    assert.equal(await tab("stack -p x logs "), "x");
    assert.equal(await tab("stack help "), "logs");
    assert.equal(await tab("help st"), "stack stars");
  });
}

test("a hidden option is not offered, nor files for a number, and an optional value may follow", async () => {
  const tab = tabs([
    echo("a", "Usage: t [options]\n\n--wire  [hidden]\n--files=<files>  [type: integer]\n--host [<h>]  [choices: a]"),
  ]);
  assert.equal(await tab("--"), "--files --help --host");
  assert.equal(await tab("--files "), "");
  assert.equal(await tab("--host a"), "a");
  assert.equal(await tab("--host --f"), "--files");
});

test("a deprecated option is not offered, but its values are", async () => {
  const tab = tabs([echo("go", "Usage: t go [options]\n\n-o --old=<o>  [deprecated] [choices: a]\n--new")], {
    options: "--older  [deprecated: use --new]",
  });
  assert.equal(await tab("go -"), "--help --new");
  assert.equal(await tab("go "), "--new");
  assert.equal(await tab("go --old "), "a");
  assert.equal(await tab("go --old="), "--old=a");
  assert.equal(await tab("go -oa"), "-oa");
});

test("a value attached to a short option is read as the parser reads it", async () => {
  const text = `Usage: t go [options]

  -D <pair>  [format: key=value] [choices: on]
  -k <kinds>  [separator: ,] [choices: x y]
  -a <x> <y>  [words: 2] [choices: up]
  -l[=<level>]  [choices: debug]
  -o <dir>`;
  const tab = tabs([echo("go", text)], { options: "-r <region>  [choices: europe]" });
  const expected = {
    "-reu": "-reurope",
    "go -lreu": "-lreurope",
    "go -Dk=": "-Dk=on",
    "go -kx,": "-kx,y",
    "go -au": "-aup",
    "go -ld": "",
    "go -l=d": "-l=debug",
    "go -oreu": "<folders>",
  };
  for (const [line, offer] of Object.entries(expected)) assert.equal(await tab(line), offer, line);
});

test("a lazy command's own words are offered beside the commands below it, which stay unloaded", async () => {
  const loads = [];
  const tab = tabs([
    lazy("remote", "remote [--mode=<m>]; remote (show | prune) <name>", loads),
    lazy("remote add", "remote add <x>", loads),
  ]);
  assert.equal(await tab("remote "), "add prune show");
  assert.equal(await tab("remote --mode "), "<files>");
  assert.deepEqual(loads, ["remote"]);

  const broken = { name: "remote", load: () => Promise.reject(new Error("no")) };
  assert.equal(await tabs([broken, lazy("remote add", "remote add")])("remote "), "add");
});

test("help is offered where it asks for help, and then commands and topics", async () => {
  const topics = { stars: "Stars." };
  const tab = tabs([lazy("remote", "remote"), lazy("remote add", "remote add"), lazy("show", "show")], { topics });
  assert.equal(await tab("h"), "help");
  assert.equal(await tab("help "), "completion remote show stars");
  assert.equal(await tab("help remote "), "add");
  assert.equal(await tab("remote h"), "help");
  assert.equal(await tab("remote help "), "add");
  for (const line of ["help stars ", "help h", "show h", "remote add h", "-- h"]) {
    assert.equal(await tab(line), "", line);
  }

  const only = echo("only", "<word>");
  assert.equal(await tabs([only])("h"), "<files>");
  assert.equal(await tabs([only], { topics })("h"), "help <files>");
  assert.equal(await tabs([only], { topics })("help "), "stars");
  assert.equal(await tabs([echo("help", "help me"), echo("go", "go")])("help "), "me");
});

test("the words that a command passes on are files", async () => {
  const tab = tabs([
    echo("exec", "exec <words>...", { passThrough: true }),
    echo("run", "run [-q] <script> [<args>...]", { optionsFirst: true }),
  ], { external: () => import("docroute/external") });
  for (const line of ["exec ", "exec -", "exec a --b ", "run ", "run a -", "run a --b=", "other ", "other -x "]) {
    assert.equal(await tab(line), "<files>", line);
  }
  assert.equal(await tab("run -"), "--help -q");
});

test("the default command's files are not offered after another command's word", async () => {
  const tab = tabs([echo("default", "[<file>...]"), echo("status", "status [--short]"), echo("add", "remote add")]);
  assert.equal(await tab("st"), "status <files>");
  assert.equal(await tab("a "), "<files>");
  assert.equal(await tab("status "), "--short");
  assert.equal(await tab("remote "), "add");
});

test("a narrow terminal does not wrap the lines that turn completion on", async () => {
  const t = tool([], { completion: () => import("docroute/completion") });
  const lines = (await t("completion --help")).stdout.match(/^ {2}(bash|zsh|fish|nushell|powershell) .*\n/gm);
  const { stdout } = await t("completion --help", { terminal: { stdout: true, columns: 50 }, env: { NO_COLOR: "1" } });
  assert.equal(lines.length, 5);
  for (const line of lines) assert.ok(stdout.includes(line), line);
});
