import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { completion } from "docroute/completion";
import { config } from "docroute/config";
import { z } from "zod";
import { configured, deploy } from "../../support/config.ts";
import { inFolder } from "../../support/process.ts";
import { echo, lazy } from "../../support/router.ts";

const t = configured();
const json = (data) => ({ "t.json": data });

test("a file's value ranks below a typed one and a variable, and above a default", async () => {
  const files = json({ to: "file", maxAge: 5, tag: ["a", "b"], v: 2, cache: false, ink: true, app: "no" });
  const { to, maxAge, tag, v, cache, ink, app } = (await t("deploy", files)).said.args;
  assert.deepEqual([to, maxAge, tag, v, cache, ink, app], ["file", 5, ["a", "b"], 2, false, true, undefined]);
  assert.equal((await t("deploy", files, { TO: "env" })).said.args.to, "env");
  assert.deepEqual((await t("deploy --tag=c", files)).said.args.tag, ["c"]);
});

test("the earlier file wins key by key, then the deeper key, also between alternatives", async () => {
  const files = {
    "t.json": { to: "first", tag: ["a"], json: true, deploy: { tag: ["b"], yaml: true } },
    "t.toml": '[deploy]\nto = "second"\nmax-age = 3\njson = true',
  };
  const { args } = (await t("deploy", files)).said;
  assert.deepEqual([args.to, args.maxAge, args.tag, args.json, args.yaml], ["first", 3, ["b"], false, true]);
  assert.equal((await t("deploy --json", files)).said.args.yaml, false);
  assert.match((await t("deploy", json({ json: true, yaml: true }))).error, /--json .* cannot be used with --yaml/);
});

test("a file fills required and inherited options, through their schemas, and is named as the source", async () => {
  const handler = (args, { stdout, globals, sourceOf }) =>
    stdout.write(JSON.stringify([args.url, globals.site, globals.quiet, sourceOf("url")]));
  const t = configured([
    { usage: "Usage: t remote [--site=<s>] <command>" },
    { usage: "Usage: t remote set-url --url=<u>", schema: { url: z.string().min(2, "short") }, handler },
  ], { options: "--quiet  Hush." });
  const files = (url) => json({ site: "s", remote: { setUrl: { url, quiet: true } } });
  assert.deepEqual((await t("remote set-url", files("uu"))).said, ["uu", "s", true, {
    kind: "config",
    from: "t.json",
  }]);
  assert.equal(
    (await t("remote set-url", files("u"))).stderr,
    't: invalid --url (from t.json, key remote.setUrl.url) "u": short\n',
  );
});

test("a bad value is refused only if it would be used", async () => {
  const problems = [
    ["mode", "rash", 'must be fast or safe, not "rash"'],
    ["to", true, "takes text, not true or false; put it in quotes"],
    ["tag", [null], "has an item with no value"],
    ["to", { a: 1 }, "takes a value, not a table"],
    ["to", ["a"], "takes one value, not a list"],
    ["tag", [["a"]], "takes values, not lists in a list"],
  ];
  for (const [key, value, problem] of problems) {
    const files = json({ deploy: { [key]: value } });
    const stderr = `t: --${key} (from t.json, key deploy.${key}) ${problem}\n`;
    assert.deepEqual(await t("deploy", files), { code: 2, stdout: "", stderr });
    assert.equal((await t(`deploy --${key}=fast`, files)).code, 0);
  }
  assert.match((await t("deploy", json({ "max-age": 1, maxAge: 2 }))).error, /key max-age\) is set again as maxAge$/);
});

test("--config reads its file alone, and --no-config reads none", async () => {
  const files = { "t.json": { to: "usual", maxAge: 2 }, ".trc": { to: "named" } };
  const { to, maxAge } = (await t("--config .trc deploy", files)).said.args;
  assert.deepEqual([to, maxAge], ["named", 1]);
  assert.equal((await t("deploy --no-config", json("{"))).said.args.to, undefined);
  const errors = {
    "--config=none.toml": "none.toml: no such file",
    "--config=": "--config needs a file's name",
    "--config=.trc --no-config": "--config cannot be used with --no-config",
  };
  for (const [words, error] of Object.entries(errors)) {
    assert.deepEqual(await t(`deploy ${words}`, files), { code: 2, stdout: "", stderr: `t: ${error}\n` });
  }
});

test("invoke reads a real file only if --config names it", () =>
  inFolder({ "t.json": '{ "to": "real" }' }, async (folder) => {
    const path = join(folder, "t.json");
    const t = configured([deploy], { files: [path] });
    assert.equal((await t("deploy")).said.args.to, undefined);
    assert.equal((await t(["deploy", "--config", path])).said.args.to, "real");
  }));

test("an author's --config=<file> is one with the plugin's, and one of another shape is the author's", async () => {
  const files = { "t.json": { to: "usual" }, "a.json": { to: "a" }, "d.json": { to: "default" } };
  const same = configured([deploy], { options: "-c, --config=<file>  Mine [env: C] [default: d.json]." });
  assert.equal((await same("deploy -c a.json", files)).said.args.to, "a");
  assert.equal((await same("deploy", files, { C: "a.json" })).said.args.to, "a");
  assert.equal((await same("deploy --no-config", files, { C: "a.json" })).said.args.to, undefined);
  assert.equal((await same("deploy", files)).said.args.to, "default");
  assert.equal((await same("deploy", json({ to: "usual" }))).said.args.to, "usual");
  assert.equal((await same("deploy -c d.json")).error, "d.json: no such file");
  for (const [options, word] of [["--config=<kv>...", "--config=a.json"], ["--config[=<x>]", "--config=a.json"]]) {
    assert.equal((await configured([deploy], { options })(`deploy ${word}`, files)).said.args.to, "usual");
  }
  const { args } = (await configured([echo("go", "go [--config] [--to=<t>]")])("go --config", files)).said;
  assert.deepEqual([args.config, args.to], [true, "usual"]);
});

test("no file fills an excluded option, by any of its names, or one that steers the run", async () => {
  const files = json({ force: true, f: true, config: "x", noConfig: true, "no-input": true, help: true });
  for (const name of ["--force", "-f", "force"]) {
    const settings = { exclude: [name], options: "-f, --force  Anyway.\n--no-input  Never ask." };
    const result = await configured([echo("go", "go [-f] [--help]")], settings)("go", files);
    assert.deepEqual(result.said.args, { go: true, f: false, help: false });
    assert.deepEqual(result.said.globals, { noConfig: false, force: false, noInput: false });
    assert.equal(result.stderr.match(/is ignored, as that option cannot be set in a file\n/g).length, 6);
  }
});

test("help, the version and completion work beside a broken file", async () => {
  const t = configured([deploy], { version: "1", completion: () => import("docroute/completion") });
  const lines = ["--help", "deploy -h", "help deploy", "--version", "completion bash", "completion __reply bash t"];
  for (const line of lines) assert.deepEqual(await t(line, json("{")), await t(line), line);
  assert.equal((await t("deploy", json("{"))).code, 2);
});

test("an unknown key is warned of once, and only for the command that runs", async () => {
  const t = configured([echo("show", "db <name> show [--wide]"), echo("drop", "db <name> drop [--hard]"), deploy]);
  const files = json({ $schema: "x", far: 1, db: { wdie: true, hard: true }, deploy: { bogus: 1 } });
  const far = 't: t.json: unknown key "far"\n';
  const { code, stderr } = await t("db x show", files);
  assert.deepEqual([code, stderr], [0, `${far}t: t.json: unknown key "db.wdie"; did you mean wide?\n`]);
  assert.equal((await t("deploy", files)).stderr, `${far}t: t.json: unknown key "deploy.bogus"\n`);
  assert.doesNotMatch((await t("deploy a b", files)).stderr, /unknown key/);
});

test("a likely slip in an outer section is warned of, unless another command has the key", async () => {
  const t = configured([deploy, lazy("other", "other [--node=<n>]")]);
  assert.equal(
    (await t("deploy", json({ node: 1, mdoe: "fast", deplyo: {}, deploy: [], other: {} }))).stderr,
    `t: t.json: unknown key "mdoe"; did you mean mode?
t: t.json: unknown key "deplyo"; did you mean deploy?
t: t.json: the key "deploy" is ignored, as a command's section must be a table
`,
  );
});

test("the sections and keys of commands further down are known, and only a doubt loads them", async () => {
  const loads = [];
  const t = configured([
    echo("db", "db [--dump]"),
    lazy("db dump", "db dump [--gzip]", loads, { hidden: true }),
    { default: echo("seed", "db seed [--rows=<n>]", { hidden: true }) },
    lazy("web", "web [--port=<n>]", loads),
  ]);
  const quiet = await t("db", json({ port: 1, web: {}, db: { dump: { gzip: true }, seed: null } }));
  assert.deepEqual([quiet.stderr, quiet.said.args.dump, loads], ["", false, []]);
  const doubtful = await t("db", json({ db: { gzip: true, rows: 1, port: 1 } }));
  assert.deepEqual([doubtful.stderr, loads], ['t: t.json: unknown key "db.port"\n', ["db dump"]]);
});

test("warnings are few, and a key cannot steer the terminal", async () => {
  const keys = Array.from({ length: 15 }, (_, index) => [`\x1b[2J${index}`, 1]);
  const lines = (await t("deploy", json({ deploy: Object.fromEntries(keys) }))).stderr.trimEnd().split("\n");
  assert.deepEqual([lines[0], lines.slice(10)], ['t: t.json: unknown key "deploy.\\u001b[2J0"', ["t: and 5 more"]]);
});

test("a file may be in the user's folders, and above only if that is asked for", async () => {
  const files = { "/x/t/c.json": { to: "xdg" }, "/h/.trc": { maxAge: 2 }, "../../t.json": { mode: "fast" } };
  const settings = { files: ["t.json", { user: "t/c.json" }, "~/.trc"] };
  const env = { XDG_CONFIG_HOME: "/x", HOME: "/h" };
  const { to, maxAge, mode } = (await configured([deploy], settings)("deploy", files, env)).said.args;
  assert.deepEqual([to, maxAge, mode], ["xdg", 2, undefined]);
  const upward = configured([deploy], { ...settings, searchUpward: true });
  assert.equal((await upward("deploy", files)).said.args.mode, "fast");
  assert.equal((await upward("deploy", { ...files, "../t.json": { to: "near" } })).said.args.mode, undefined);
});

test("settings that are no lists are refused", () => {
  for (const settings of [undefined, { files: "t.toml" }, { files: [], exclude: "--force" }]) {
    assert.throws(() => config(settings), /config takes lists/);
  }
});

test("no file sets -h, unless it takes a value or has a long name of its own", async () => {
  const run = (usage, data) => configured([echo("go", usage)])("go", json(data));
  const flag = await run("go [-h]", { h: true });
  assert.deepEqual([flag.said.args.h, flag.error], [
    false,
    't.json: the key "h" is ignored, as that option cannot be set in a file',
  ]);
  assert.equal((await run("Usage: t go [-h <host>]\n\n  -h <host>  Host.", { h: "a" })).said.args.h, "a");
  assert.equal((await run("Usage: t go [-h]\n\n  -h, --human  Round.", { human: true })).said.args.human, true);
});

test("a section knows the words and keys of the modules that reach it, and of no other", async () => {
  const t = configured([
    echo("ship", "ship new [--crew=<n>]; ship sink [--deep]"),
    echo("list", "ship list [--wide]"),
    echo("mine", "mine set [--depth=<n>]; mine clear"),
  ]);
  const warnings = async (line, data) => (await t(line, json(data))).stderr;
  const unknown = (key) => `t: t.json: unknown key "${key}"\n`;
  assert.equal(await warnings("ship list", { ship: { crew: 1, new: {}, sink: {} }, mine: {} }), "");
  assert.equal(await warnings("ship list", { ship: { list: { crew: 1 } } }), unknown("ship.list.crew"));
  assert.equal(await warnings("ship list", { ship: { list: { sink: {} } } }), unknown("ship.list.sink"));
  assert.equal(await warnings("ship list", { ship: { depth: 1 } }), unknown("ship.depth"));
  assert.equal(await warnings("ship list", { ship: { clear: {} } }), unknown("ship.clear"));
});

test("our completion command reads no file, however it was added, but an author's own does", async () => {
  const plugin = config({ files: ["t.json"] });
  const ours = [
    { plugins: [plugin, completion()] },
    { plugins: [plugin], completion: () => import("docroute/completion") },
  ];
  for (const settings of ours) {
    const t = configured([deploy], settings);
    for (const text of ["{", '{ "completion": { "odd": 1 } }']) {
      assert.deepEqual(await t("completion bash", json(text)), await t("completion bash"));
    }
  }
  const own = configured([echo("own", "completion [--shell=<s>]")]);
  assert.equal((await own("completion", json({ shell: "zsh" }))).said.args.shell, "zsh");
});

test("false leaves an optional value out, whatever an outer section or a later file says", async () => {
  const inkFor = async (tags, files) => {
    const handler = (args, { stdout }) => stdout.write(JSON.stringify([args.ink ?? null]));
    const usage = `Usage: t paint [options]\n\n--ink[=<tone>]  Ink ${tags}.`;
    return (await configured([{ usage, handler }])("paint", files)).said[0];
  };
  const inner = json({ ink: "1", paint: { ink: false } });
  for (const tags of ["", "[choices: 1 2]", "[type: integer]", "[format: path]"]) {
    assert.equal(await inkFor(tags, inner), null, tags);
    assert.equal(await inkFor(tags, { "t.json": { ink: false }, "t.toml": "[paint]\nink = 1" }), null, tags);
  }
  assert.equal(await inkFor("[default: 2]", inner), "2");
  assert.equal(await inkFor("[choices: 1 false]", inner), "false");
});
