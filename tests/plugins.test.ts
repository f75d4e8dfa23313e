import assert from "node:assert/strict";
import { test } from "node:test";
import { completion } from "docroute/completion";
import { external } from "docroute/external";
import { completeWord } from "docroute/plugin";
import { z } from "zod";
import { echo, lazy, tool } from "./support/router.ts";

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
