import assert from "node:assert/strict";
import { test } from "node:test";
import { completion } from "docroute/completion";
import { external } from "docroute/external";
import { completeWord, describeMatch, spellOut } from "docroute/plugin";
import { z } from "zod";
import { echo, lazy, tool } from "../../support/router.ts";

const deploy = echo(
  "deploy",
  `Usage: t deploy [options] --to=<host> <app>

  --to=<host>   Where [env: TO].
  --mode=<m>    How [choices: fast safe] [default: safe].
  --tag=<t>...  Labels.
  -v...         Loudness.
  --dry         Pretend.`,
);

test("a plugin adds commands and global options", async () => {
  const plugin = { name: "p", options: "--trace  Trace.", commands: (name) => [echo(name, "extra")] };
  const t = tool([echo("go", "go")], { options: "-q  Hush.", plugins: [plugin] });
  assert.deepEqual((await t("go --trace")).said.globals, { trace: true, q: false });
  assert.equal((await t("extra")).said.label, "t");
  assert.match((await t("--help")).stdout, /extra +About t\.\n\nGlobal options:\n {2}-q {2}Hush\.\n {2}--trace/);
});

test("a plugin takes over a routed run, or leaves it, and nothing has been loaded by then", async () => {
  const seen = [];
  const loads = [];
  const takeOver = ({ command, rest, isMain }) => (seen.push([command, rest, isMain]), rest.length ? 9 : undefined);
  const t = tool([lazy("a b", "a b", loads)], { options: "-C <dir>", plugins: [{ name: "p", takeOver }] });
  assert.equal((await t("a -C a b c")).code, 9);
  assert.deepEqual([seen, loads], [[[["a", "b"], [{ word: "c", index: 4 }], false]], []]);
  assert.equal((await t("a b")).said.label, "a b");
});

const giving = (byKey, from = "a.toml") => ({
  name: from,
  values: ({ elements, inherited }) =>
    [...elements, ...inherited].filter(({ key }) => key in byKey)
      .map((element) => ({ element, value: byKey[element.key], from })),
});

test("a plugin's value ranks below a typed one and a variable, and above a later plugin's and a default", async () => {
  const plugins = [giving({ to: "a", tag: ["x y", 2], v: 3, jobs: 4 }), giving({ to: "b", mode: "fast", dry: true })];
  const t = tool([deploy], { options: "--jobs=<n>  [default: 1]", plugins });
  const { args, globals } = (await t("deploy web")).said;
  assert.deepEqual(args, { deploy: true, app: "web", to: "a", mode: "fast", tag: ["x y", "2"], v: 3, dry: true });
  assert.deepEqual(globals, { jobs: "4" });
  assert.equal((await t("deploy web", { env: { TO: "env" } })).said.args.to, "env");
  assert.equal((await t("deploy web --to=me", { env: { TO: "env" } })).said.args.to, "me");
});

test("a plugin's value is checked as a typed one is, and help does not ask for it", async () => {
  const t = tool([deploy], { plugins: [giving({ mode: "rash" })] });
  assert.equal((await t("deploy web --to=a")).error, '--mode (from a.toml) must be fast or safe, not "rash"');
  const broken = tool([deploy], { plugins: [{ name: "p", values: () => assert.fail("asked") }] });
  assert.equal((await broken("deploy --help")).stdout, `${deploy.usage}\n`);
});

test("a plugin sees the global options when it gives values", async () => {
  const values = ({ globals, elements }) => [{ element: elements[1], value: globals.site, from: "x" }];
  const t = tool([echo("go", "go --to=<t>")], { plugins: [{ name: "p", options: "--site=<s>", values }] });
  assert.equal((await t("go --site here")).said.args.to, "here");
});

/** Answers with the next `[name, ...values]`, and notes what it was asked. */
function answering(answers, asked = []) {
  async function supply({ elements, check }) {
    asked.push(elements.map(({ name }) => name).join("|"));
    for (let next; (next = answers.shift());) {
      const answer = { element: elements.find(({ name }) => name === next[0]), values: next.slice(1) };
      const problem = await check(answer);
      if (!problem) return answer;
      asked.push(problem);
    }
  }
  return { plugins: [{ name: "p", supply }] };
}

test("a plugin supplies a missing command, then each missing value", async () => {
  const asked = [];
  const commands = [lazy("stop", "stop"), { ...deploy, schema: { app: z.string().min(2, "short") } }];
  const t = tool(commands, answering([["deploy"], ["--to", "h"], ["<app>", "w"], ["<app>", "-web"]], asked));
  const { to, app } = (await t("")).said.args;
  assert.deepEqual([to, app], ["h", "-web"]);
  assert.deepEqual(asked, ["stop|deploy", "--to", "<app>", 'invalid <app> "w": short']);
});

test("what is missing may be one of several, across modules", async () => {
  const asked = [];
  const commands = [echo("show", "db <name> show"), echo("drop", "db <name> drop (--soft | --hard)")];
  const { label, args } = (await tool(commands, answering([["drop"], ["--hard"]], asked))("db x")).said;
  assert.deepEqual([label, args.hard, asked], ["drop", true, ["show|drop", "--soft|--hard"]]);
});

test("with no answer the error stands, and any other mistake is not asked about", async () => {
  const asked = [];
  const t = tool([deploy], answering([], asked));
  assert.equal((await t("deploy web")).error, "missing --to");
  for (const line of ["deploy --bogus", "deploy a b", "deplyo", "--bogus"]) assert.equal((await t(line)).code, 2);
  for (const line of ["deploy --help", "--help", "help"]) assert.equal((await t(line)).code, 0);
  assert.deepEqual(asked, ["--to"]);
});

test("an answer that fills no gap is the plugin's fault", async () => {
  const { code, error } = await tool([deploy], answering([["--to"]]))("deploy web");
  assert.deepEqual([code, error], [1, 'the plugin "p" must supply a missing element, with its value']);
});

test("a plugin's middleware runs outside the router's, with the run that its other hooks got", async () => {
  const runs = new Set();
  const mark = (text) => ({ stdout }, next, run) => (run && runs.add(run), stdout.write(text), next());
  const plugin = { name: "p", takeOver: (run) => void runs.add(run), middleware: mark("a") };
  const t = tool([{ usage: "Usage: t", handler: () => 3 }], { plugins: [plugin], middleware: [mark("b")] });
  assert.deepEqual([await t(""), runs.size], [{ code: 3, stdout: "ab", stderr: "" }, 1]);
});

test("any plugin can ask what Tab would offer", async () => {
  async function takeOver(run) {
    run.context.stdout.write(JSON.stringify(await completeWord(run, ["deploy", "--mode"], "f")));
    return 0;
  }
  assert.deepEqual((await tool([deploy], { plugins: [{ name: "p", takeOver }] })("")).said.suggestions, [{
    value: "fast",
  }]);
});

test("completion and external commands answer alike as plugins and in short form", async () => {
  const long = tool([deploy], { plugins: [completion(), external()] });
  const short = tool([deploy], {
    completion: () => import("docroute/completion"),
    external: () => import("docroute/external"),
  });
  for (const line of ["--help", "completion zsh", "completion -h", "fly", ["completion", "__reply", "bash", "t d"]]) {
    assert.deepEqual(await long(line), await short(line));
  }
  assert.match((await long(["completion", "__reply", "bash", "t d"])).stdout, /deploy/);
});

test("what is no plugin is refused", () => {
  assert.throws(() => tool([], { plugins: [completion] }), /call the function that makes it/);
  assert.throws(() => tool([], { plugins: [undefined] }), /must be an object with a name/);
});

test("commands that come later are refused, as the table is built at once", () => {
  const plugins = [{ name: "p", commands: () => Promise.resolve([]) }];
  assert.throws(() => tool([], { plugins }), /commands\(\) of the plugin "p" must return a list; it cannot be async/);
});

test("nothing is asked if a typed value is refused as well", async () => {
  const asked = [];
  const commands = [{ ...deploy, schema: { app: z.string().min(2) } }];
  const t = tool(commands, { options: "--jobs=<n>  [type: integer]", ...answering([], asked) });
  for (const line of ["deploy web --mode=rash", "deploy w", "deploy web --jobs=x", "deploy web --jobs=1 --jobs=2"]) {
    assert.equal((await t(line)).code, 2);
  }
  assert.deepEqual(asked, []);
});

test("a plugin's values may be ranked, refused, and named by their key", async () => {
  const usage = "Usage:\n t go [--json | --yaml] [--to=<t>] [-v...] [--ink[=<i>]]\n t stop";
  const run = (line, values) => {
    const plugin = {
      name: "p",
      values: ({ elements }) =>
        Object.entries(values).map(([key, rest]) => ({
          element: elements.find((element) => element.key === key),
          from: "a.toml",
          key: `go.${key}`,
          ...rest,
        })),
    };
    return tool([echo("go", usage)], { plugins: [plugin] })(line);
  };
  const { args } =
    (await run("go", { json: { value: true, rank: 1 }, yaml: { value: true }, ink: { value: true } })).said;
  assert.deepEqual([args.json, args.yaml, args.ink], [false, true, true]);
  assert.deepEqual(await run("go", { json: { value: true }, yaml: { value: true } }), {
    code: 2,
    stdout: "",
    stderr: "t: --json (from a.toml, key go.json) cannot be used with --yaml (from a.toml, key go.yaml)\n",
  });
  const refused = { to: { value: 1, problem: "must be in quotes" } };
  assert.equal((await run("go", refused)).stderr, "t: --to (from a.toml, key go.to) must be in quotes\n");
  for (const line of ["go --to=x", "stop"]) assert.equal((await run(line, refused)).code, 0);
  assert.match((await run("go", { to: { value: ["a"] } })).error, /takes one value, not a list/);
  assert.match((await run("go", { v: { value: 1e9 } })).error, /must be at most 1000/);
});

test("sourceOf says where each value came from, also when it is destructured", async () => {
  const usage = `Usage: t g go [options] [-n] <app> <zone>

  --a=<x>  [env: A]
  --b=<x>  [default: 1]
  --c=<x>  [default: 1]
  --d=<x>
  --e=<x>
  --flag`;
  const names = ["app", "zone", "a", "b", "c", "d", "e", "flag", "n", "dryRun", "site", "nothing"];
  let sources;
  const handler = (_, { sourceOf }) => void (sources = names.map((name) => sourceOf(name)));
  const commands = [{ usage: "Usage: t g [--site=<s>] <command>" }, {
    usage,
    schema: { d: z.string().default("x") },
    handler,
  }];
  const plugins = [giving({ a: "no", b: "2", site: "s" }), ...answering([["<zone>", "z"]]).plugins];
  await tool(commands, { options: "-n, --dry-run", plugins })("g go web -n", { env: { A: "1" } });
  const [typed, byDefault, config] = [{ kind: "typed" }, { kind: "default" }, { kind: "config", from: "a.toml" }];
  assert.deepEqual(Object.fromEntries(names.map((name, index) => [name, sources[index]])), {
    app: typed,
    zone: { kind: "prompt" },
    a: { kind: "env", from: "A" },
    b: config,
    c: byDefault,
    d: byDefault,
    e: undefined,
    flag: undefined,
    n: typed,
    dryRun: typed,
    site: config,
    nothing: undefined,
  });
});

test("a schema's refusal names a default or a file as its source", async () => {
  const commands = [{ ...deploy, schema: { mode: z.literal("x", "no") } }];
  assert.equal((await tool(commands)("deploy a --to=b")).error, 'invalid --mode (from its default) "safe": no');
  const { stderr } = await tool(commands, { plugins: [giving({ mode: "fast" })] })("deploy a --to=b");
  assert.equal(stderr, 't: invalid --mode (from a.toml) "fast": no\n');
});

test("a run can be spelled out as the line that makes the same call, without its secrets", async () => {
  const group = { usage: "Usage: t g [-p <p>] <command>\n\n-p <p>  Project." };
  const go = echo(
    "go",
    "Usage: t g go [-p <p>] [--[no-]x] [-q] --key=<k> <app>\n\n-p, --port=<p>\n--key=<k>  [secret]",
  );
  let words;
  const spelling = { name: "s", middleware: (_, next, run) => (words = spellOut(run), next()) };
  const settings = (answers) => ({ options: "-q  Hush.", plugins: [...answering(answers).plugins, spelling] });
  const first = await tool([group, go], settings([["--key", "<k>"], ["<app>", "-web"]]))("g -p a go -p 80 --no-x -q");
  assert.deepEqual(words, ["-q", "g", "-p=a", "go", "--port=80", "--no-x", "--key=<k>", "--", "-web"]);
  assert.deepEqual((await tool([group, go], settings([]))(words)).said, first.said);
  await tool([group, go], settings([]))("g go --key=swordfish web");
  assert.deepEqual(words, ["g", "go", "--key=<k>", "web"]);
});

test("a group's option of the same name does not hide a plugin's own from it", async () => {
  let seen;
  const plugin = { name: "p", options: "--site=<s>", values: ({ globals }) => void (seen = globals.site) };
  await tool([{ usage: "Usage: t g [--site] <command>" }, echo("go", "g go")], { plugins: [plugin] })("--site=a g go");
  assert.equal(seen, "a");
});

test("nothing is asked for if one command takes the words, though an earlier one lacks a value", async () => {
  const asked = [];
  const t = tool([echo("long", "go <x> --to=<t>"), echo("short", "go <x>")], answering([["--to", "h"]], asked));
  assert.deepEqual([(await t("go 1")).said.label, asked], ["short", []]);
});

test("a value for an element that the call does not have is the plugin's fault", async () => {
  const values = ({ elements }) => [{ element: { ...elements[1] }, value: "a", from: "x" }];
  const { code, error } = await tool([deploy], { plugins: [{ name: "p", values }] })("deploy web");
  assert.deepEqual([code, error], [1, 'the plugin "p" gave a value for no element of the call']);
});

test("before a match, a plugin gets no description of it and no words", async () => {
  let seen;
  const takeOver = async (run) => void (seen = [describeMatch(run), await spellOut(run)]);
  await tool([deploy], { plugins: [{ name: "p", takeOver }] })("deploy web --to=a");
  assert.deepEqual(seen, [undefined, undefined]);
});
