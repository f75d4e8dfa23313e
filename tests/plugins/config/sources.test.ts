// Shared files, profiles, broken files, and keys that are spelled in other ways.
import assert from "node:assert/strict";
import { test } from "node:test";
import { config } from "docroute/config";
import { prompts } from "docroute/prompts";
import { configured, deploy } from "../../support/config.ts";
import { echo, lazy, tool } from "../../support/router.ts";

const t = configured();
const json = (data) => ({ "t.json": data });

test("a section completes only a line that has its words as commands", async () => {
  const t = configured([echo("c", "<file> --key=<k>; restore <id> --key=<k>; undo --step=<n>")], { options: "--dry" });
  const files = json({ restore: { key: "k", dry: true }, undo: { step: 1, key: "k" } });
  assert.equal((await t("restore", files)).code, 2);
  assert.equal((await t("x", files)).error, "missing --key");
  const { args, globals } = (await t("restore --key=a", files)).said;
  assert.deepEqual([args.file, globals.dry], ["restore", false]);
  assert.equal((await t("restore 7", files)).said.globals.dry, true);
  assert.deepEqual((await t("undo", files)).said.command, ["undo"]);
  assert.equal((await t("restore", json({ key: "outer", restore: { key: "k" } }))).said.args.key, "outer");
});

test("a path that was not typed as --config is not taken for one", async () => {
  const t = configured([echo("c", "lint [--to=<t>] <file>")], { options: "--config=<file>  Mine [default: a.json]." });
  assert.equal((await t("lint --to a.json a.json")).code, 0);
  assert.equal((await t("lint x --config=a.json")).error, "a.json: no such file");
  assert.equal((await t("lint x --config=a.json --no-config")).error, "--config cannot be used with --no-config");
});

test("--config may start with ~/, however it is given", async () => {
  const files = { "/h/x.json": { to: "home" } };
  assert.equal((await t("deploy --config=~/x.json", files, { HOME: "/h" })).said.args.to, "home");
  const own = configured([deploy], { options: "--config=<file>  Mine [env: C]." });
  assert.equal((await own("deploy", files, { HOME: "/h", C: "~/x.json" })).said.args.to, "home");
  assert.equal((await t("deploy --config=~/x.json", files)).error, "~/x.json: no such file");
});

test("null leaves the value to the next source", async () => {
  const files = {
    "t.json": { to: "outer", deploy: { to: null, v: null, maxAge: null } },
    "t.yaml": "max-age: 3\ntag:",
  };
  const { said: { args }, stderr } = await t("deploy", files);
  assert.deepEqual([args.to, args.v, args.maxAge, args.tag, stderr], ["outer", 0, 3, [], ""]);
});

test("a negatable flag may be set by its negation", async () => {
  for (const [data, cache] of [[{ "no-cache": true }, false], [{ noCache: "no" }, true]]) {
    const { said, stderr } = await t("deploy", json(data));
    assert.deepEqual([said.args.cache, stderr], [cache, ""]);
  }
  assert.match((await t("deploy", json({ cache: true, "no-cache": true }))).error, /is set again as no-cache$/);
  assert.match((await t("deploy", json({ "no-cache": "x" }))).error, /key no-cache\) must be true or false/);
  const barred = await configured([deploy], { exclude: ["--cache"] })("deploy", json({ "no-cache": true }));
  assert.deepEqual([barred.said.args.cache, /cannot be set in a file/.test(barred.stderr)], [undefined, true]);
});

test("a dotted name may be nested at any dot, and a typo within is found", async () => {
  const t = configured([echo("c", "serve [--db=<d>] [--db.pool.max-size=<n>]"), echo("o", "other [--log.level=<l>]")]);
  for (
    const data of [{ db: { pool: { maxSize: 2 } } }, { "db.pool": { "max-size": 2 } }, {
      serve: { db: { "pool.maxSize": 2 } },
    }]
  ) {
    const { said, stderr } = await t("serve", json({ ...data, log: { level: "x" } }));
    assert.deepEqual([said.args.dbPoolMaxSize, said.args.db, stderr], ["2", undefined, ""]);
  }
  assert.equal(
    (await t("serve", json({ db: { pool: { "max-sze": 2 } }, log: { x: 1 } }))).stderr,
    't: t.json: unknown key "db.pool.max-sze"; did you mean db.pool.max-size?\nt: t.json: unknown key "log.x"\n',
  );
});

test("where two different options have one key, the section and the value tell which is meant", async () => {
  const t = configured([echo("c", "cmd [--target=<t>]")], { options: "--target  A flag." });
  const seen = async (data) => {
    const { args, globals } = (await t("cmd", json(data))).said;
    return [args.target, globals.target];
  };
  assert.deepEqual(await seen({ cmd: { target: "yes" } }), ["yes", false]);
  assert.deepEqual(await seen({ target: true, cmd: { target: "x" } }), ["x", true]);
  assert.deepEqual(await seen({ target: true }), [undefined, true]);
  assert.deepEqual(await seen({ target: "x" }), ["x", false]);
  assert.equal((await t("cmd", json({ target: [1] }))).code, 2);
});

test("a key that no command has is warned of, unless a lazy command would have to be loaded", async () => {
  const loads = [];
  const files = json({ threads: 8, wide: true, ship: { move: {}, far: 1 } });
  const ship = lazy("ship", "ship new [--name=<n>]; ship move", loads);
  const others = [{ name: "db", group: true, load: () => assert.fail() }, echo("list", "db list [--wide]")];
  const alone = configured([ship, others[1]], { completion: () => import("docroute/completion") });
  assert.equal(
    (await alone("ship new", files)).stderr,
    't: t.json: unknown key "threads"\nt: t.json: unknown key "ship.far"\n',
  );
  assert.deepEqual(loads, ["ship"]);
  assert.equal((await configured([ship, ...others])("ship new", files)).stderr, 't: t.json: unknown key "ship.far"\n');
});

test("a broken file stops only a usage line that could take a value from it", async () => {
  const t = configured([echo("c", "config edit; config set <key> [--json | --yaml]")]);
  const warning = "t: t.json:1:2: expected a key in double quotes, but the file ends (the file is ignored)\n";
  for (const line of ["config edit", "config edit --config=t.json", "config set a --json"]) {
    const { code, stderr } = await t(line, json("{"));
    assert.deepEqual([code, stderr], [0, warning]);
  }
  assert.match(
    (await t("config set a", json("{"))).stderr,
    /^t: t\.json:1:2: .*\nTo go on without the file, start t with --no-config\.\n$/,
  );
  assert.match((await t("config set a --config=t.json", json("{"))).stderr, /--no-config in its place\.\n$/);
  assert.equal((await t("config edit --config=absent.json")).error, "absent.json: no such file");
});

test("a broken file is reported in place of a question for what it may hold", async () => {
  const t = tool([echo("c", "go --to=<t>")], { plugins: [config({ files: ["t.json"] }), prompts()] });
  assert.match((await t("go", { files: json("{"), answers: ["x"] })).error, /^t\.json:1:2: /);
});

test("one key of a shared file is the tool's, and the rest is left alone", async () => {
  const files = [{ path: "package.json", key: "t" }, { path: "pyproject.toml", key: "tool.t" }];
  const t = configured([deploy], { files, searchUpward: true });
  const found = {
    "package.json": { name: "inner" },
    "../package.json": { to: "no", t: { deploy: { to: "up", bogus: 1 } } },
    "pyproject.toml": "[tool.t]\nmax-age = 4",
  };
  const { said: { args }, stderr } = await t("deploy", found);
  assert.deepEqual([args.to, args.maxAge, stderr], ["up", 4, 't: ../package.json: unknown key "t.deploy.bogus"\n']);
  assert.equal((await t("deploy --config=../package.json", found)).said.args.to, "up");
  assert.equal((await t("deploy --config=package.json", found)).error, 'package.json: has no key "t"');
  assert.equal(
    (await t("deploy", { "package.json": { t: 1 } })).error,
    'package.json: the key "t" must hold keys with values',
  );
  for (const file of [{ path: "a" }, { path: "a", key: "" }, null]) {
    assert.throws(() => config({ files: [file] }), /each of config's files/);
  }
});

test("a profile wins over the rest of its own file, but not over an earlier file", async () => {
  const t = configured([deploy], { profiles: true });
  const files = {
    "t.json": { mode: "fast" },
    "t.toml":
      '[deploy]\nto = "dev"\n[profile.live]\nto = "live"\nmode = "safe"\nmax-age = 2\n[profile.live.deploy]\nmax-age = 3\nx = 1',
  };
  const { said: { args }, stderr } = await t("deploy --profile=live", files);
  assert.deepEqual([args.to, args.mode, args.maxAge], ["live", "fast", 3]);
  assert.equal(stderr, 't: t.toml: unknown key "profile.live.deploy.x"\n');
  const plain = await t("deploy", files);
  assert.deepEqual([plain.said.args.to, plain.stderr], ["dev", ""]);
  assert.match((await t("deploy", json({ profile: "live" }))).stderr, /"profile" is ignored, as that option cannot/);
  assert.match((await configured()("deploy --profile=live", files)).error, /^unknown option --profile/);
});

test("an unknown profile is an error, unless it is only the author's default", async () => {
  const t = configured([deploy], { profiles: true, options: "--profile=<name>  Which [env: P] [default: dev]." });
  const files = json({ profile: { live: { to: "live" }, test: null } });
  assert.equal((await t("deploy --profile=lvie", files)).error, 'unknown profile "lvie"; did you mean live?');
  assert.equal((await t("deploy", files, { P: "x" })).error, 'unknown profile "x"; expected live or test');
  assert.equal((await t("deploy --profile=live")).error, 'unknown profile "live"; no configuration file has a profile');
  assert.equal(
    (await t("deploy --profile=live --no-config", files)).error,
    "--profile cannot be used with --no-config",
  );
  assert.equal((await t("deploy --no-config", files, { P: "live" })).said.args.to, undefined);
  assert.equal((await t("deploy", files, { P: "live" })).said.args.to, "live");
  assert.deepEqual([(await t("deploy", files)).code, (await t("deploy --profile=test", files)).code], [0, 0]);
  assert.match((await t("deploy --profile=live", json("{"))).error, /^t\.json:1:2/);
});

test("a completer gets a file's value, and a broken file takes no suggestion away", async () => {
  const complete = { app: (_, { args, sourceOf }) => [`${args.to}-${sourceOf("to")?.kind}`] };
  const t = configured([{ ...deploy, complete }], { profiles: true, completion: () => import("docroute/completion") });
  const offered = async (line, files) => (await t(["completion", "__reply2", "fish", line], files)).stdout;
  const files = json({ deploy: { to: "file" }, profile: { p: { to: "p" } } });
  assert.match(await offered("t deploy ", files), /file-config/);
  assert.match(await offered("t deploy --profile p ", files), /p-config/);
  assert.match(await offered("t deploy --no-config ", files), /undefined-undefined/);
  assert.match(await offered("t deploy ", json("{")), /undefined-undefined/);
});

test("the default profile may be named though no file has it", async () => {
  const t = configured([deploy], { profiles: true, options: "--profile=<name>  Which [env: P] [default: dev]." });
  for (const files of [{}, json({ to: "plain", profile: { live: { to: "live" } } })]) {
    const plain = await t("deploy", files);
    assert.equal(plain.code, 0);
    assert.deepEqual(await t("deploy --profile=dev", files), plain);
    assert.deepEqual(await t("deploy", files, { P: "dev" }), plain);
  }
});

test("a repeated key or deep nesting is a fault only within the tool's key of a shared file", async () => {
  const deep = "[".repeat(40) + "]".repeat(40);
  const read = (path, text) => configured([deploy], { files: [{ path, key: "tool.t" }] })("deploy", { [path]: text });
  const own = '"t": {"to": "h"}';
  const good = [
    ["p.json", `{"scripts": {"//": "a", "//": "b"}, "tool": {${own}}}`],
    ["p.json", `{"a": 1, "a": [{"b": 1, "b": 2}], "tool": {"x": 1, "x": ${deep}, ${own}}}`],
    ["p.toml", `x = ${deep}\n[tool.t]\nto = "h"`],
    ["p.yaml", `x: ${deep}\nbase: &b { t: { to: h } }\ntool:\n  <<: *b`],
  ];
  for (const [path, text] of good) assert.equal((await read(path, text)).said.args.to, "h", text);
  const bad = [
    ['{"tool": {"t": {"to": "a", "to": "b"}}}', /"to" is there twice$/],
    [`{"tool": {${own}, ${own}}}`, /"t" is there twice$/],
    [`{"tool": {${own}}, "tool": {}}`, /"tool" is there twice$/],
    [`{"tool": {"t": {"x": ${deep}}}}`, /levels deep$/],
    [`{"x": ${"[".repeat(100_000)}`, /levels deep$/],
  ];
  for (const [text, error] of bad) assert.match((await read("p.json", text)).error, error);

  const twice = configured([deploy], { files: [{ path: "p.json", key: "a" }, { path: "p.json", key: "b" }] });
  const { args } = (await twice("deploy", { "p.json": { a: { to: "a" }, b: { maxAge: 2 } } })).said;
  assert.deepEqual([args.to, args.maxAge], ["a", 2]);
});
