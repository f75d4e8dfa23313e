import assert from "node:assert/strict";
import { test } from "node:test";
import { z } from "zod";
import { invoke } from "docroute/testing";
import { CliError, createRouter } from "../../../mod.ts";
import { echo, lazy, tool } from "../../support/router.ts";

function git(settings = {}) {
  const loads = [];
  const t = tool([
    lazy("commit", "commit [-m=<text>] [-q]", loads, { aliases: ["ci"], heading: "Work" }),
    lazy("remote add", "remote add <name>", loads),
    lazy("remote remove", "remote remove <name>", loads, { aliases: ["remote rm", "forget"] }),
    lazy("remote url set", "remote url set <url>", loads),
    lazy("debug", "debug", loads, { hidden: true }),
    lazy("save", "save", loads, { deprecated: "use commit", heading: "Work" }),
  ], settings);
  return { t, loads };
}

test("a run loads only its own module, once, and help for the root or a group loads none", async () => {
  const { t, loads } = git();
  for (const line of ["--help", "help", "remote --help", "help remote url", "remote", "comit"]) await t(line);
  assert.deepEqual(loads, []);
  await t("remote url set x");
  assert.deepEqual((await t("remote url set x")).said.command, ["remote", "url", "set"]);
  assert.deepEqual(loads, ["remote url set"]);
});

test("root help has headings, aliases and global options, and no hidden command", async () => {
  assert.equal(
    (await git({ options: "-q, --quiet  Say less.", version: "1" }).t("--help")).stdout,
    `Usage: t <command> [<args>...]

Work:
  commit, ci                        About commit.
  save                              About save. (deprecated)

Commands:
  remote add                        About remote add.
  remote remove, remote rm, forget  About remote remove.
  remote url set                    About remote url set.

Global options:
  -q, --quiet  Say less.

Run "t help <command>" for more on a command, or "t --version" for the version.
`,
  );
});

test("a group has help of its own", async () => {
  assert.equal(
    (await git().t("remote -h")).stdout,
    `Usage: t remote <command> [<args>...]

Commands:
  remote add                About remote add.
  remote remove, remote rm  About remote remove.
  remote url set            About remote url set.

Run "t help remote <command>" for more on a command.
`,
  );
});

test("a command with commands below it lists them after its text", async () => {
  const t = tool([lazy("remote", "remote [-v]"), lazy("remote add", "remote add <name>")]);
  assert.match(
    (await t("help remote")).stdout,
    /^About remote.\n\nUsage:\n {2}t remote \[-v\]\n\nCommands:\n {2}remote add /,
  );
  assert.equal((await t("remote ad x")).error, 'unknown command "ad"; did you mean add?');
  assert.equal((await t("remote fly")).error, 'unknown command "fly"; expected add');
  assert.equal((await t("remote add")).error, "missing <name>");
  assert.equal((await t("remote -x")).error, "unknown option -x");
});

test("an alias runs its command under the real name", async () => {
  const { t } = git();
  for (const line of ["remote rm a", "forget a"]) {
    const { command, args } = (await t(line)).said;
    assert.deepEqual([command, args], [["remote", "remove"], { remote: true, remove: true, name: "a" }]);
  }
  assert.match((await t("ci --help")).stdout, /^About commit/);
  assert.equal((await tool([echo("go", "go <x>", { aliases: ["g"] })])("g g")).said.args.x, "g");
});

test("a hidden command runs, and a deprecated one warns", async () => {
  const { t } = git();
  assert.equal((await t("debug")).said.label, "debug");
  const { code, stderr, said } = await t("save");
  assert.deepEqual([code, said.label, stderr], [0, "save", 't: "save" is deprecated; use commit\n']);
});

test("a mistyped command gets suggestions at every depth, but never a hidden one", async () => {
  const { t } = git();
  assert.equal((await t("comit -m x")).error, 'unknown command "comit"; did you mean commit?');
  assert.equal((await t("remote remvoe a")).error, 'unknown command "remvoe"; did you mean remove?');
  assert.equal((await t("remote url est")).error, 'unknown command "est"; did you mean set?');
  assert.equal((await t("remote")).error, "missing command: add, remove or url");
  const hidden = await t("debgu");
  assert.match(hidden.error, /^unknown command "debgu"/);
  assert.doesNotMatch(hidden.stderr, /debug/);
});

test("two commands that claim one route are both named", () => {
  const refuses = (message, ...commands) => assert.throws(() => tool(commands), { name: "UsageSyntaxError", message });
  refuses('commands[0] ("go") and commands[1] ("go") both claim "go"', lazy("go", "go"), lazy("go", "go"));
  refuses(
    'commands[0] ("go") and commands[1] ("run") both claim "go"',
    lazy("go", "go"),
    lazy("run", "run", [], { aliases: ["go"] }),
  );
  refuses('commands[0] ("go") and commands[1] ("go") both claim "go"', echo("a", "go <x>"), lazy("go", "go"));
  refuses('commands[0] ("go") and commands[1] ("go") both claim "t go <y>"', echo("a", "go <x>"), echo("b", "go <y>"));
});

test("a lazy entry whose text opens otherwise names both", async () => {
  const { code, error } = await tool([lazy("remote add", "remote new <x>")])("remote add x");
  assert.deepEqual([code, error], [
    1,
    'command "remote add" has a usage line that does not open with its name: "t remote new <x>"',
  ]);
});

test("a module that fails to load says which, and why", async () => {
  for (
    const [load, why] of [
      [() => Promise.reject(new Error("no such file")), "no such file"],
      [() => Promise.resolve({}), "its module has no usage text"],
      [() => ({ usage: "Usage: t go" }), 'command "go" has no handler function'],
      [() => ({ usage: "Usage: t go (" }), 'line 1, column 13: "(" is never closed; add ")"'],
    ]
  ) {
    for (const line of ["go", "go --help", "help go"]) {
      const { code, error } = await tool([{ name: "go", load }])(line);
      assert.deepEqual([code, error], [1, `cannot load command "go": ${why}`]);
    }
  }
});

const options =
  "-C <path>  Folder.\n-q, --quiet...  Less.\n--jobs=<n>  Workers [default: 1] [env: JOBS]\n--mode=<m>  [choices: a b]";

test("global options come before, between and after the command's words", async () => {
  const { t } = git({ options, schema: { jobs: z.coerce.number("not a number") } });
  const { globals, args } = (await t("-q -C remote remote --jo=3 add -qq x")).said;
  assert.deepEqual([globals, args], [{ C: "remote", quiet: 3, jobs: 3 }, { remote: true, add: true, name: "x" }]);
  assert.equal((await t("debug", { env: { JOBS: "4" } })).said.globals.jobs, 4);
  assert.equal((await t("debug --jobs x")).error, 'invalid --jobs "x": not a number');
  assert.equal((await t("-C a debug -C b")).error, "-C can be given only once");
  assert.equal((await t("debug --mode c")).error, '--mode must be a or b, not "c"');
  assert.equal((await t("-C")).error, "-C needs a value");
  assert.equal((await t("--quite debug")).error, "unknown option --quite; did you mean --quiet?");
});

test("a word after --, or an option's value, is no global option", async () => {
  const { t } = git({ options });
  assert.equal((await t("remote add -- -q")).said.args.name, "-q");
  const { globals, args } = (await t("commit -m -C")).said;
  assert.deepEqual([globals.C, args.m], [undefined, "-C"]);
});

test("after its words, a command's own spelling wins", async () => {
  const { globals, args } = (await git({ options }).t("-q commit -qC dir --quiet")).said;
  assert.deepEqual([globals.quiet, globals.C, args.q], [2, "dir", true]);
});

test("optionsFirst passes on what follows the command's first argument", async () => {
  const t = tool([echo("run", "run [--env] <program> [<args>...]", { optionsFirst: true })], { options });
  const { globals, args } = (await t("run --env -q ls -q --help")).said;
  assert.deepEqual([globals.quiet, args.env, args.args], [1, true, ["-q", "--help"]]);
});

test("composed help wraps, and the author's text never does", async () => {
  const long = "word ".repeat(30).trim();
  const t = tool([echo("go", `${long}\n\nUsage: t go\n`)], { description: long });
  const help = (await t("--help")).stdout;
  assert.equal(help.match(/word/g).length, 60);
  assert.ok(help.split("\n").every((line) => line.length <= 80));
  assert.ok((await t("go --help")).stdout.startsWith(long));
});

test("a theme replaces the colours, which FORCE_COLOR turns on", async () => {
  const { t } = git({ theme: { heading: (text) => `<${text}>`, error: (text) => text.toUpperCase() } });
  const env = { FORCE_COLOR: "1" };
  assert.ok((await t("-h", { env })).stdout.includes("<Work:>\n  \x1b[36mcommit, ci\x1b[0m"));
  assert.match((await t("fly", { env })).stderr, /^T: unknown/);
  assert.match((await t("fly", { env: { FORCE_COLOR: "0" } })).stderr, /^t: unknown/);
});

const layered = (middleware, handler) => tool([{ usage: "Usage: t go", handler }], { middleware })("go");

test("middleware runs onion style, and adds to the context", async () => {
  const layer = (name) => async ({ stdout }, next) => {
    stdout.write(`${name}(`);
    stdout.write(`)${await next({ [name]: name.toUpperCase() })}`);
  };
  const result = await layered([layer("a"), layer("b")], (_, { stdout, a, b }) => (stdout.write(a + b), 3));
  assert.deepEqual(result, { code: 3, stdout: "a(b(AB)3)3", stderr: "" });
});

test("middleware can stop early, clean up after a throw, and handle it", async () => {
  const fail = () => Promise.reject(new CliError("no"));
  assert.deepEqual(await layered([() => 4], fail), { code: 4, stdout: "", stderr: "" });
  const cleanUp = ({ stdout }, next) => next().finally(() => stdout.write("clean"));
  assert.deepEqual(await layered([cleanUp], fail), { code: 1, stdout: "clean", stderr: "t: no\n" });
  assert.deepEqual(await layered([(_, next) => next().catch(() => 5)], fail), { code: 5, stdout: "", stderr: "" });
});

test("careless middleware loses no error", async () => {
  const late = () => new Promise((_, reject) => setTimeout(reject, 1, new CliError("late")));
  assert.equal((await layered([(_, next) => void next()], late)).error, "late");
  assert.equal((await layered([(_, next) => next().then(next)], () => {})).error, "middleware called next() twice");
});

test("invocations that run at once keep their input, variables and output apart", async () => {
  const t = tool([{
    usage: "Usage: t cat",
    async handler(_, { stdin, stdout, stderr, env }) {
      for await (const chunk of stdin) for (const byte of chunk) await stdout.write(Uint8Array.of(byte));
      stderr.write(`${env.ID}${await stdin.text()}${env.PATH ?? ""}`);
      return Number(env.ID);
    },
  }]);
  const ids = Array.from({ length: 20 }, (_, id) => id);
  assert.deepEqual(
    await Promise.all(ids.map((id) => t("cat", { stdin: `é${id}`, env: { ID: `${id}` } }))),
    ids.map((id) => ({ code: id, stdout: `é${id}`, stderr: `${id}` })),
  );
});

test("invoke refuses a line that is not split into words", () =>
  assert.rejects(invoke(createRouter({ name: "t", commands: [] }), "go a"), /takes a list of words/));

test("middleware can replace the signal", async () => {
  const abort = (_, next) => next({ signal: AbortSignal.abort() });
  assert.equal((await layered([abort], (_, { signal }) => signal.aborted ? 6 : 0)).code, 6);
});
