import { testRouters } from "../../support/samples_runner.ts";

const error = (...shows) => ({ code: 2, shows });
const ran = (args, more) => ({ ran: "c", args, ...more });
const config = { files: ["t.json"] };
const file = (data) => ({ "t.json": JSON.stringify(data) });

testRouters({
  "a section applies only to the line that matched": {
    config,
    commands: { c: "Usage:\n  t restore <id> [--force]\n  t <file>... [--force]" },
    runs: [
      ["restore", ran({ file: ["restore"], force: false }), {}, file({ restore: { force: true } })],
      ["restore 7", ran({ id: "7", force: true }), {}, file({ restore: { force: true } })],
    ],
  },
  "an argument that ends like the default file is not --config": {
    config,
    settings: { options: "--config=<file>  Settings [default: app.json]." },
    commands: { c: "Usage: t lint <file>" },
    runs: [["lint src/webapp.json", ran({ file: "src/webapp.json" }), {}, {}], [
      "lint src/webapp.json --no-config",
      ran({}),
      {},
      {},
    ]],
  },
  "half of a pair is not dropped in silence": {
    config,
    commands: { c: "Usage: t serve [(--cert=<c> --key=<k>)]" },
    runs: [
      ["serve", ran({ cert: undefined }, { shows: ["cert", "--key"] }), {}, file({ cert: "c.pem" })],
      ["serve --key k.pem", ran({ cert: "c.pem", key: "k.pem" }), {}, file({ cert: "c.pem" })],
    ],
  },
  "an error names what would complete a supplied alternative": {
    commands: { c: "Usage: t login (--token=<t> | --id=<i> --secret=<s>)\n\n  --id=<i>  Who [env: T_ID]." },
    runs: [["login", error("--token", "--secret"), { T_ID: "me" }]],
  },
  "a key that no command has gets a warning": {
    config,
    commands: { c: "Usage: t build [--jobs=<n>] [--[no-]color]", clean: "Usage: t clean [--all]" },
    runs: [
      ["build", ran({}, { shows: ["threads"] }), {}, file({ threads: 8 })],
      ["build", ran({}, { hides: ["all"] }), {}, file({ all: true })],
      ["build", ran({ color: false }), {}, file({ "no-color": true })],
    ],
  },
  "a null is an absent value": {
    config,
    commands: { c: "Usage: t go [--tag=<t>...] [--name=<n>]\n\n  --name=<n>  Name [default: x]." },
    runs: [["go", ran({ tag: [], name: "x" }), {}, file({ tag: null, name: null })]],
  },
  "a broken file does not lock the user out": {
    config,
    commands: { c: "Usage: t config edit", build: "Usage: t build [--jobs=<n>]" },
    runs: [
      ["config edit", ran({}, { shows: ["t.json"] }), {}, { "t.json": "{ broken" }],
      ["build", error("t.json", "--no-config"), {}, { "t.json": "{ broken" }],
    ],
  },
  "a value means the same from every source": {
    commands: {
      c: "Usage: t go [-v...] [--force] [--host=<h>...]\n\n  -v, --verbose  More [env: T_V].\n  --host=<h>  Hosts [env: HOSTS].",
    },
    runs: [
      ["go", ran({ verbose: 3 }), { T_V: "3" }],
      ["go", ran({ host: ["a", "b"] }), { HOSTS: "a\nb\n" }],
      ["go --force=no", error("--force", "true", "false")],
    ],
  },
  "a deprecated option warns from every source": {
    config,
    commands: { c: "Usage: t go [--old=<x>]\n\n  --old=<x>  Old [deprecated: use --out] [env: T_OLD]." },
    runs: [
      ["go", ran({ old: "a" }, { shows: ["use --out", "t.json"] }), {}, file({ old: "a" })],
      ["go", ran({ old: "b" }, { shows: ["use --out", "T_OLD"] }), { T_OLD: "b" }, {}],
    ],
  },
  "a command's section fills the command's own option": {
    config,
    settings: { options: "--target  A flag." },
    commands: { c: "Usage: t cmd [--target=<t>]" },
    runs: [["cmd", ran({ target: "x" }), {}, file({ cmd: { target: "x" } })]],
  },
  "a dotted name may be nested": {
    config,
    commands: { c: "Usage: t serve [--server.port=<n>]" },
    runs: [["serve", ran({ serverPort: "81" }), {}, file({ server: { port: 81 } })]],
  },
  "a key of a shared file": {
    config: { files: [{ path: "package.json", key: "t" }] },
    commands: { c: "Usage: t build [--name=<n>] [--out=<o>]" },
    runs: [["build", ran({ name: undefined, out: "x" }), {}, {
      "package.json": '{ "name": "pkg", "t": { "out": "x" } }',
    }]],
  },
  "profiles": {
    config: { ...config, profiles: true },
    commands: { c: "Usage: t deploy [--host=<h>] [--user=<u>]" },
    runs: [
      [
        "deploy",
        ran({ host: "dev", user: "me" }),
        {},
        file({ host: "dev", user: "me", profile: { prod: { host: "live" } } }),
      ],
      [
        "deploy --profile prod",
        ran({ host: "live", user: "me" }),
        {},
        file({ deploy: { host: "dev", user: "me" }, profile: { prod: { host: "live" } } }),
      ],
      ["deploy --profile prd", error("prd", "prod"), {}, file({ profile: { prod: { host: "live" } } })],
    ],
  },
  "two spellings of one negatable flag are not ambiguous": {
    commands: { c: "Usage: t [options]\n\n  --[no-]color, --[no-]colour  Paint." },
    runs: [["--col", ran({ colour: true })]],
  },
  "a variable beats a file, for a shared option and in the choice of a line": {
    config,
    settings: { options: "--n=<v>  N [env: N]." },
    commands: {
      db: { usage: "Usage: t db [options] <command>", group: true },
      up: "Usage: t db up",
      dbg: "Usage: t dbg [--n=<v>]",
      c: "Usage:\n  t a --x=<v>\n  t a --y=<v>\n\n  --y=<v>  Y [env: Y].",
    },
    runs: [
      ["dbg", { ran: "dbg", args: { n: "env" } }, { N: "env" }, file({ n: "file" })],
      ["a", ran({ x: undefined, y: "env" }), { Y: "env" }, file({ x: "file" })],
    ],
  },
});
