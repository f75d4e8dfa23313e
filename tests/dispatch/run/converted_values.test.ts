// The tags for lists, maps, amounts, paths and tuples, where they meet the router's other features.
import assert from "node:assert/strict";
import { test } from "node:test";
import { CliError, createRouter } from "docroute";
import { invoke } from "docroute/testing";
import { z } from "zod";
import { testRouters } from "../../support/samples_runner.ts";

const error = (...shows) => ({ code: 2, shows });
const ran = (args, globals) => ({ ran: "c", args, globals });
const go = (text, more = "") => ({ c: `Usage: t go [options] ${more}\n\n${text}` });
const file = (value, path = "t.json") => ({ [path]: JSON.stringify(value) });
const config = { files: ["t.json", "conf/t.json"] };

testRouters({
  "global options and a group's options are converted": {
    settings: { options: "--wait=<t>  [format: duration] [default: 1s]\n--at <x> <y>  [words: 2]" },
    commands: {
      g: { group: true, usage: "Usage: t db [options] <command>\n\n--tag=<t>  [separator: ,]" },
      c: "Usage: t db go",
    },
    runs: [["--at db go db --tag a,b go --tag c", ran({}, { wait: 1000, at: ["db", "go"], tag: ["a", "b", "c"] })]],
  },
  "a command's tuple may stand before the command's words": {
    commands: { c: "Usage: t db go [options]\n\n--env <k> <v>...  [words: 2]\n-q  Quiet.", other: "Usage: t other" },
    runs: [
      ["--env a b db go", ran({ env: [["a", "b"]] })],
      ["--env=a b -q db --env c d go", ran({ env: [["a", "b"], ["c", "d"]] })],
      ["--env other db db go", ran({ env: [["other", "db"]] })],
      ["--env a b db go --help", { shows: ["t db go [options]"] }],
      ["--bogus a b other", error("unknown option --bogus")],
    ],
  },
  "a list in a file is not split again": {
    config,
    commands: go("--tag=<t>  [separator: ,]"),
    runs: [
      ["go", ran({ tag: ["a,b", " c"] }), {}, file({ tag: ["a,b", " c"] })],
      ["go", ran({ tag: ["a", "b"] }), {}, file({ tag: "a,b" })],
      ["go --tag=", ran({ tag: [] }), {}, file({ tag: "a,b" })],
    ],
  },
  "a table in a file fills a map": {
    config,
    commands: go("--set=<p>  [format: key=value] [separator: ,] [default: z=1]"),
    runs: [
      ["go", ran({ set: { a: "x,y=z", b: "true" } }), {}, file({ set: { a: "x,y=z", b: true, c: null } })],
      ["go", ran({ set: { a: "1" } }), {}, file({ set: ["a=1"] })],
      ["go", ran({ set: {} }), {}, file({ set: {} })],
      ["go --set b=2", ran({ set: { b: "2" } }), {}, file({ set: { a: "1" } })],
      ["go", error('holds "="'), {}, file({ set: { "a=b": "c" } })],
      ["go", error('takes a value, not a table (at "a")'), {}, file({ set: { a: {} } })],
    ],
  },
  "a file gives tuples, amounts and presets": {
    config,
    commands: go(
      "--at <x> <y>  [words: 2] [type: integer]\n--env <k> <v>...  [words: 2]\n--wait=<t>  [format: duration]\n" +
        "--max=<n>  [format: size]\n--port[=<n>]  [preset: 80] [type: integer]",
    ),
    runs: [
      [
        "go",
        ran({ at: [1, 2], env: [["a", "b"]], max: 512, port: 80 }),
        {},
        file({ at: [1, 2], env: ["a", "b"], max: 512, port: true }),
      ],
      ["go", ran({ env: [["a", "b"], ["c", "d"]] }), {}, file({ env: [["a", "b"], ["c", "d"]] })],
      ["go", error("takes a list of 2 values, or a list of such lists"), {}, file({ env: [["a"], ["b", "c", "d"]] })],
      ["go", error("--at (from t.json, key at) takes a list of 2 values"), {}, file({ at: "1 2" })],
      ["go", error("--wait (from t.json, key wait) must be a duration such as 30s"), {}, file({ wait: 30 })],
    ],
  },
  "only a relative path is joined to the folder of its file": {
    config,
    commands: go("--in=<p>  [format: path] [separator: ,]\n--from=<p>  [format: file]"),
    runs: [
      [
        "go",
        ran({ in: ["conf/a", "b/", "/c", "/h/d", "-", "conf"] }),
        { HOME: "/h" },
        file({ in: "./a,../b/,/c,~/d,-,." }, "conf/t.json"),
      ],
      ["go", ran({ from: "conf/x" }), {}, { ...file({ from: "x" }, "conf/t.json"), "conf/x": "" }],
      [
        "go",
        { ...error('key from) must be a file, but "conf/x" does not exist'), hides: ["Usage"] },
        {},
        file({ from: "x" }, "conf/t.json"),
      ],
    ],
  },
  "the given files exist, and so do their directories": {
    commands: go(
      "<in>  [format: file]\n--dir=<d>  [format: directory] [separator: ,]\n--key=<k>  [format: file] [secret]",
      "<in>...",
    ),
    runs: [
      ["go a/b/c ./a/b/c --dir a,a/b/", ran({ dir: ["a", "a/b/"] }), {}, { "a/b/c": "" }],
      ["go ~/c", ran({ in: ["/h/c"] }), { HOME: "/h" }, { "/h/c": "" }],
      ["go a/b/c a", error('<in> must be a file, but "a" is a directory'), {}, { "a/b/c": "" }],
      ["go - --dir -", error('--dir must be a directory, but "-" does not exist')],
      ["go mod.ts/x", error("does not exist")],
      ["go - --key hunter2", { ...error("--key must be a file, but it does not exist"), hides: ["hunter2"] }],
    ],
  },
  "a default path must exist only where it is used": {
    commands: {
      c: "Usage:\n  t go [--stdin | --in=<f>]\n  t go init\n\n--in=<f>  [format: file] [default: absent.txt]",
    },
    runs: [["go init", ran({})], ["go --stdin", ran({})], ["go", error("--in (from its default) must be a file")]],
  },
});

test("a lazy command is found behind its tuple", async () => {
  const load = () => ({
    usage: "Usage: t go [--at <x> <y>]\n\n--at <x> <y>  [words: 2]",
    handler: ({ at }, { stdout }) => stdout.write(`${at}`),
  });
  const router = createRouter({ name: "t", commands: [{ name: "go", summary: "", load }] });
  assert.equal((await invoke(router, ["--at", "1", "2", "go"])).stdout, "1,2");
});

test("a schema gets the converted values", async () => {
  const command = {
    usage: go("--wait=<t>  [format: duration]\n--set=<p>  [format: key=value]").c,
    schema: { wait: z.number().transform((ms) => ms / 1000), set: z.record(z.string(), z.string().max(1)) },
    handler: ({ wait, set }, { stdout }) => stdout.write(JSON.stringify([wait, set])),
  };
  const router = createRouter({ name: "t", commands: [command] });
  assert.equal((await invoke(router, ["go", "--wait=1m", "--set", "a=b"])).stdout, '[60,{"a":"b"}]');
  assert.match((await invoke(router, ["go", "--set", "a=long"])).stderr, /^t: invalid key "a" of --set: /);
});

test("no piece of a secret list or map is in a handler's error", async () => {
  const command = {
    usage: go("--key=<k>  [secret] [separator: ,]\n--set=<p>  [secret] [format: key=value]").c,
    handler({ key, set }) {
      throw new CliError(`refused ${key[1]} and ${set.token}`);
    },
  };
  const { stderr } = await invoke(createRouter({ name: "t", commands: [command] }), [
    "go",
    "--key=first,second",
    "--set=token=third",
  ]);
  assert.equal(stderr, "t: refused *** and ***\n");
});

test("a schema's refusal quotes an amount as it was typed, and a lazy schema skips an absent map", async () => {
  const schema = { wait: z.number().max(1000), set: () => z.object({ a: z.string() }) };
  const usage = go("--wait=<t>  [format: duration]\n--set=<p>  [format: key=value]").c;
  const router = createRouter({ name: "t", commands: [{ usage, schema, handler() {} }] });
  assert.match((await invoke(router, ["go", "--wait=2s"])).stderr, /^t: invalid --wait "2s": /);
  assert.equal((await invoke(router, ["go"])).code, 0);
});

test("a path that does not exist is named, also where a plugin asks for another value", async () => {
  const supply = ({ elements }) => ({ element: elements[0], values: ["1"] });
  const commands = [{ usage: "Usage: t go --n=<n> <f>\n\n<f>  [format: file]", handler() {} }];
  const { stderr } = await invoke(createRouter({ name: "t", commands, plugins: [{ name: "p", supply }] }), [
    "go",
    "absent",
  ]);
  assert.match(stderr, /^t: <f> must be a file, but "absent" does not exist/);
});
