import { testRouters } from "../support/samples_runner.ts";

const error = (...shows) => ({ code: 2, shows });
const ran = (args) => ({ ran: "c", args });
const options = (text, more = "") => ({ c: `Usage: t go [options] ${more}\n\n${text}` });

testRouters({
  "comma lists": {
    commands: options(
      "  --kind=<k>  Kinds [separator: ,] [choices: x y z] [env: KINDS].\n  --id=<n>  Ids [separator: ,] [type: integer] [default: 1,2].",
    ),
    runs: [
      ["go --kind x,y --kind z", ran({ kind: ["x", "y", "z"], id: [1, 2] })],
      ["go", ran({ kind: ["y", "x"] }), { KINDS: "y, x" }],
      ["go --id=", ran({ id: [] })],
      ["go --kind x,q --kind y", { ...error('"q"'), hides: ['"y"'] }],
    ],
  },
  "without the tag a comma is kept": {
    commands: options("  --name=<n>...  Names."),
    runs: [["go --name a,b", ran({ name: ["a,b"] })]],
  },
  "an optional list": {
    commands: options("  --allow-read[=<path>]  What may be read [separator: ,].", "<file>"),
    runs: [["go --allow-read=a,b f", ran({ allowRead: ["a", "b"], file: "f" })], [
      "go --allow-read f",
      ran({ allowRead: [true], file: "f" }),
    ]],
  },
  "key=value": {
    config: { files: ["t.json"] },
    commands: options("  -f, --field=<pair>  A field [format: key=value]."),
    runs: [
      ["go -f a=1 -f b=x=y -f c= -f a=2", ran({ field: { a: "2", b: "x=y", c: "" } }), {}, {}],
      ["go", ran({ field: {} }), {}, {}],
      ["go", ran({ field: { team: "a", n: "1" } }), {}, { "t.json": '{ "field": { "team": "a", "n": 1 } }' }],
      ["go -f a", error("key=value", '"a"'), {}, {}],
      ["go -f =1", error("key=value"), {}, {}],
    ],
  },
  "durations are milliseconds": {
    commands: options("  --wait=<t>  How long [format: duration] [default: 30s]."),
    runs: [
      ["go", ran({ wait: 30_000 })],
      ["go --wait 1h30m", ran({ wait: 5_400_000 })],
      ["go --wait 1.5s", ran({ wait: 1500 })],
      ["go --wait 0", ran({ wait: 0 })],
      ["go --wait 30", error("--wait", "30s")],
      ["go --wait banana", error("--wait")],
    ],
  },
  "sizes are bytes": {
    commands: options("  --max=<size>  At most [format: size]."),
    runs: [
      ["go --max 512", ran({ max: 512 })],
      ["go --max 4MiB", ran({ max: 4_194_304 })],
      ["go --max 10kB", ran({ max: 10_000 })],
      ["go --max 2g", ran({ max: 2 ** 31 })],
      ["go --max -1", error("--max")],
    ],
  },
  "addresses": {
    commands: options("  --api=<url>  Where [format: url]."),
    runs: [["go --api https://example.com", ran({ api: "https://example.com" })], [
      "go --api localhost:3000",
      error("--api"),
    ]],
  },
  "files and directories": {
    commands: options(
      "  <input>  What [format: file].\n  --in=<dir>  Where [format: directory].\n  --out=<path>  Where to [format: path].",
      "<input>",
    ),
    runs: [
      ["go mod.ts --in src --out new/x", ran({ input: "mod.ts", in: "src", out: "new/x" })],
      ["go - --out=~/x", ran({ input: "-", out: "/home/me/x" }), { HOME: "/home/me" }],
      ["go absent.txt", error("absent.txt")],
      ["go src", error("src", "directory")],
      ["go mod.ts --in mod.ts", error("--in")],
    ],
  },
  "a path in a file is relative to that file": {
    config: { files: ["conf/t.json"] },
    commands: options("  --out=<path>  Where to [format: path]."),
    runs: [["go", ran({ out: "conf/dist" }), {}, { "conf/t.json": '{ "out": "dist" }' }]],
  },
  "several words": {
    commands: options(
      "  --point <x> <y>  Where [words: 2] [type: number].\n  --env <name> <value>...  Set [words: 2].",
      "[<file>]",
    ),
    runs: [
      ["go f --point 1 -2", ran({ point: [1, -2], file: "f" })],
      ["go --env a 1 f --env b 2", ran({ env: [["a", "1"], ["b", "2"]], file: "f", point: undefined })],
      ["go --point 1", error("--point")],
    ],
  },
  "several words, named in the usage line": {
    commands: {
      c: "Usage: t draw [--point <x> <y>] [--size <w> <h>]\n\n  --point <x> <y>  Where [words: 2].\n  --size <w> <h>  How big [words: 2].",
    },
    runs: [["draw --size 3 4 --point 1 2", ran({ point: ["1", "2"], size: ["3", "4"] })]],
  },
  "a value for an option that is typed bare": {
    commands: options("  --inspect[=<port>]  Debug [type: integer] [preset: 9229]."),
    runs: [["go", ran({ inspect: undefined })], ["go --inspect", ran({ inspect: 9229 })], [
      "go --inspect=1",
      ran({ inspect: 1 }),
    ]],
  },
  "several variables": {
    commands: { c: "Usage: t push --token=<t>\n\n  --token=<t>  Key [env: T_TOKEN, GH_TOKEN]." },
    runs: [["push", ran({ token: "a" }), { T_TOKEN: "a", GH_TOKEN: "b" }], ["push", ran({ token: "b" }), {
      T_TOKEN: "",
      GH_TOKEN: "b",
    }]],
  },
  "what was prose, or docopt's rule, stays so": {
    commands: {
      c: "Usage: t go [--wait=<t>] [--day=<d>] [--range <lo> <hi>]\n\n  --wait=<t>  Time [type: duration].\n  --day=<d>  Day [format: YYYY-MM-DD].\n  --range <lo> <hi>  Bounds.",
    },
    runs: [["go --wait 3s --day x --range 1 2", ran({ wait: "3s", day: "x", range: "1", hi: "2" })]],
  },
});
