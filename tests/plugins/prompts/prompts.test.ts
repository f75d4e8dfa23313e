import assert from "node:assert/strict";
import { test } from "node:test";
import { createRouter } from "docroute";
import { prompts } from "docroute/prompts";
import { z } from "zod";
import { echo, lazy, tool } from "../../support/router.ts";

const asking = (commands, settings = {}) => tool(commands, { plugins: [prompts()], ...settings });

/** Runs `go` with the given patterns and descriptions, and nothing typed after its word. */
const go = (patterns, answers, rest = {}) => asking([echo("go", patterns, rest)])("go", { answers });

const deploy = echo("deploy", "Usage: t deploy --port=<n> <app>\n\n--port=<n>  [type: integer] [range: 1..99]");
const commands = [deploy, lazy("db dump", "db dump"), lazy("db load", "db load <file>")];

test("answers fill the gaps in order, and the whole line is printed", async () => {
  const { said, stderr } = await asking(commands)("", { answers: ["deploy", "80", "my app"] });
  assert.deepEqual(said.args, { deploy: true, port: 80, app: "my app" });
  assert.equal(stderr, "$ t deploy --port=80 'my app'\n");
  assert.equal((await asking(commands)("", { answers: ["db", "load", "x"] })).stderr, "$ t db load x\n");
});

test("with nothing missing, nothing is asked or printed", async () => {
  const { code, stderr } = await asking(commands)("deploy --port=1 a", { answers: ["x"] });
  assert.deepEqual([code, stderr], [0, ""]);
});

test("a refused answer is asked again, with the reason", async () => {
  const t = asking([{ ...deploy, schema: { app: z.string().min(2, "short") } }, lazy("stop", "stop")]);
  const { stderr } = await t("", { answers: ["fly", "deploy", "", "100", ["1", "2"], "8", "a", "ab"] });
  assert.deepEqual(stderr.split("\n"), [
    "t: the answer must be deploy or stop",
    "t: --port needs a value",
    't: --port must be a whole number from 1 to 99, not "100"',
    "t: --port takes one value",
    't: invalid <app> "a": short',
    "$ t deploy --port=8 ab",
    "",
  ]);
});

test("without answers, in CI and with --no-input, the error is the usual one", async () => {
  const plain = tool(commands, { options: "--no-input  Never ask for what is missing." });
  const t = asking(commands);
  const answers = ["deploy", "1", "a"];
  for (const line of ["", "db", "deploy", "db load"]) {
    const usual = await plain(line);
    assert.equal(usual.code, 2);
    assert.deepEqual(await t(line), usual);
    assert.deepEqual(await t(line, { answers, env: { CI: "true" } }), usual);
    for (const flag of ["--no-input", "--no-i"]) {
      assert.deepEqual(await t(`${flag} ${line}`.trim(), { answers }), usual);
      assert.deepEqual(await t(`${line} ${flag}`.trim(), { answers }), usual);
    }
    assert.deepEqual(await t(line, { terminal: true }), await plain(line, { terminal: true }));
  }
  assert.equal((await t("deploy", { answers: ["1"] })).error, "missing <app>");
});

test("--no-input counts only where it is an option", async () => {
  assert.equal((await asking(commands)("deploy -- --no-input", { answers: ["1"] })).said.args.app, "--no-input");
  const t = asking(commands, { options: "--note=<text>" });
  assert.equal((await t("--note --no-input", { answers: ["db", "dump"] })).said.label, "db dump");
});

test("another fault is told, and nothing is asked", async () => {
  const t = asking(commands, { options: "--jobs=<n>  [type: integer]" });
  for (const line of ["deploy --port=x", "deploy --bogus", "deplyo", "--jobs=x"]) {
    assert.deepEqual(await t(line, { answers: ["deploy", "1", "a"] }), await t(line));
  }
});

test("replaced streams are never asked, even if they are terminals", async () => {
  let text = "";
  const output = { isTerminal: true, write: (data) => void (text += data) };
  const router = createRouter({ name: "t", commands, plugins: [prompts()] });
  const io = { stdin: { isTerminal: true }, stdout: output, stderr: output, env: { NO_COLOR: "1" } };
  assert.equal(await router.run(["db", "load"], io), 2);
  assert.match(text, /^t: missing <file>\n/);
});

test("runs do not share a script", async () => {
  const t = asking(commands);
  const options = { answers: ["1", "a"] };
  const results = await Promise.all([t("deploy", options), t("deploy", options)]);
  assert.deepEqual(results.map(({ code }) => code), [0, 0]);
});

test("a list keeps its values, whatever follows it", async () => {
  const { args } = (await go("go --tag=<t>... <src>... <dst>", ["x", ["a", "b"], "c"])).said;
  assert.deepEqual([args.tag, args.src, args.dst], [["x"], ["a", "b"], "c"]);
  assert.equal((await go("go <src>... <dst>", [["a", "b"]])).error, "missing <dst>");
  assert.equal((await go("go <src>...", [[]])).error, "<src> needs a value");
});

test("arguments that do not repeat side by side are asked one at a time", async () => {
  const pairs = await go("go (<key> <value>)...", [["a", "b"], "a", "1"]);
  assert.deepEqual([pairs.error, pairs.said.args.key, pairs.said.args.value], ["<key> takes one value", ["a"], ["1"]]);
  const schema = { at: z.array(z.string()).length(2) };
  assert.deepEqual((await go("go <at> <at>", ["1", "2"], { schema })).said.args.at, ["1", "2"]);
});

test("an answer never passes for another element", async () => {
  assert.equal((await go("go <a> <b>; go <c>", ["<a>", "1", "2"])).said.args.b, "2");
  const { args } = (await go("go all; go <name>", ["<name>", "all"])).said;
  assert.deepEqual([args.all, args.name], [false, "all"]);
  const { error, said } = await go("go (all | <name>)", ["<name>", "all", "x"]);
  assert.deepEqual([error, said.args.name], ["the command line would not read that as <name>", "x"]);
});

test("a required flag takes a clear yes", async () => {
  assert.equal((await go("go --force", ["maybe", "Yes"])).stderr, "t: the answer must be yes or no\n$ t go --force\n");
  for (const no of ["", "n", "no"]) assert.equal((await go("go --force", [no, "y"])).error, "missing --force");
});

test("no answers a flag that has a --no- form", async () => {
  const { said, stderr } = await go("go --[no-]tls <host>", ["", "no", "h"]);
  assert.deepEqual([said.args.tls, stderr], [false, "t: the answer must be yes or no\n$ t go --no-tls h\n"]);
  assert.equal((await go("go --[no-]tls", ["y"])).said.args.tls, true);
  assert.equal((await go("go (--[no-]tls | --plain)", ["--tls", "n"])).stderr, "$ t go --no-tls\n");
  for (const value of [true, false]) {
    assert.equal((await go(`Usage: t go --[no-]tls\n\n--[no-]tls  [default: ${value}]`, [""])).said.args.tls, value);
  }
  const shared = asking([echo("go", "go --[no-]tls")], { options: "--[no-]tls" });
  assert.equal((await shared("go", { answers: ["no"] })).stderr, "$ t --no-tls go\n");
});

test("one of several is picked, and then asked for", async () => {
  const usage = "Usage: t go (--all | --id=<n>)\n\n-a, --all  Each one.";
  assert.equal((await go(usage, ["-a"])).stderr, "$ t go --all\n");
  assert.equal((await go(usage, ["--id", "7"])).stderr, "$ t go --id=7\n");
});

test("an empty answer takes the default, or leaves out an optional value", async () => {
  const usage = "Usage: t go --mode=<m>\n\n--mode=<m>  [choices: fast safe] [default: safe]";
  assert.equal((await go(usage, [""])).said.args.mode, "safe");
  assert.equal((await go("go --ink[=<i>]", [""])).stderr, "$ t go --ink\n");
  assert.equal((await go("go --ink[=<i>]", ["red"])).said.args.ink, "red");
});

test("the separator is not asked for", async () => {
  assert.equal((await go("go -- <words>...", [["ls", "-l"]])).stderr, "$ t go -- ls -l\n");
});

test("a secret is in no reason, and not in the line", async () => {
  const schema = { key: z.string().refine((key) => key === "goodfish", { error: ({ input }) => `${input} is bad` }) };
  const { said, stderr } = await go("Usage: t go --key=<k>\n\n--key=<k>  [secret]", ["badfish", "goodfish"], {
    schema,
  });
  assert.deepEqual([said.args.key, stderr], ["goodfish", "t: invalid --key: *** is bad\n$ t go --key='<k>'\n"]);

  const twin = asking([echo("go", "Usage: t go --key=<k>\n\n--key=<k>  [secret]")], { options: "--key=<k>" });
  assert.equal((await twin("go", { answers: ["fish"] })).stderr, "$ t --key='<k>' go\n");
});

test("the line is quoted for a shell, with control characters as text", async () => {
  const { stderr } = await go("go <word>...", [["$HOME", "it's", "=x", "*", "-n", "a\x1b[2J'\n\x9b"]]);
  assert.equal(stderr, `$ t go -- '$HOME' 'it'\\''s' '=x' '*' -n $'a\\033[2J\\'\\012\\302\\233'\n`);
});
