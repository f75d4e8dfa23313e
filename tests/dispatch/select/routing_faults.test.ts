// Small routers, written after faults that users of other frameworks report. The answers are model-labelled.
import { error, testSamples } from "../../support/samples.ts";

testSamples({
  "a mistake never runs another command": {
    commands: {
      bin: "Usage: t [--force] <file>...",
      restore: { usage: "Usage: t restore <id>", aliases: ["undo"] },
      mode: { usage: "Usage: t mode (on|off)", lazy: "mode" },
      branch: "Usage: t branch <name> [<from>]",
      prune: "Usage: t branch prune <name>",
    },
    runs: [
      ["restore", error("<id>")],
      ["restore 1 2", error('"2"')],
      ["undo", error("<id>")],
      ["mode of", error("off")],
      ["branch prune", error("<name>")],
      ["a.txt restore", { ran: "bin" }],
      ["-- restore", { ran: "bin", args: { file: ["restore"] } }],
    ],
  },
  "a shorter opening may win with as many literal words": {
    commands: { shoot: "Usage: t ship shoot <x> <y>", move: "Usage: t ship <name> move <x> <y>" },
    runs: [["ship shoot move 1 2", { ran: "move", args: { name: "shoot" } }]],
  },
  "within one text docopt's rule holds, and the context tells the truth": {
    commands: { both: "Usage:\n  t restore <id>\n  t <file>..." },
    runs: [["restore", { ran: "both", args: { file: ["restore"] }, command: [] }]],
  },
  "a line is not dropped for naming a request": {
    settings: { version: "1" },
    commands: {
      one: "Usage:\n  t list [options]\n  t add <file> [options]\n\nOptions:\n  -h, --help  Help.",
      two: "Usage:\n  t pin --version=<v>\n  t ping [-h <host>]\n  t unpin <name>\n\nOptions:\n  -h <host>  Host.",
    },
    runs: [["list", { ran: "one" }], ["pin --version=3", { ran: "two" }], ["ping -h a", {
      ran: "two",
      args: { h: "a" },
    }]],
  },
  "an option that is both global and a command's own is one option": {
    settings: { options: "-n, --dry-run  Change nothing.\n--limit=<n>  Most [default: 10]." },
    commands: {
      purge:
        "Usage: t purge [options]\n\nOptions:\n  -n, --dry-run  Change nothing.\n  --limit=<n>  Most [default: 10].",
      head: "Usage: t head [-n <lines>]\n\nOptions:\n  -n <lines>  How many.",
    },
    runs: [
      ["purge -n", { ran: "purge", args: { dryRun: true }, globals: { dryRun: true } }],
      ["-n --limit 5 purge", {
        ran: "purge",
        args: { dryRun: true, limit: "5" },
        globals: { dryRun: true, limit: "5" },
      }],
      ["head -n 3", { ran: "head", args: { n: "3" }, globals: { dryRun: false } }],
    ],
  },
  "a variable never switches on an alternative that was not chosen": {
    commands: {
      wipe: "Usage: t wipe (--all | <id>)\n\nOptions:\n  --all  Everything [env: T_ALL].",
      lock: "Usage: t lock [--frozen | --check]\n\nOptions:\n  --frozen  F [env: T_F].\n  --check  C [env: T_C].",
      serve: "Usage:\n  t serve [--mode=<m>]\n  t stop\n\nOptions:\n  --mode=<m>  M [choices: dev prod] [env: MODE].",
    },
    runs: [
      ["wipe 7", { ran: "wipe", args: { all: false, id: "7" } }, { T_ALL: "1" }],
      ["wipe", { ran: "wipe", args: { all: true } }, { T_ALL: "1" }],
      ["lock", error("T_F", "T_C"), { T_F: "1", T_C: "1" }],
      ["stop", { ran: "serve", args: { stop: true } }, { MODE: "test" }],
      ["serve", error("MODE"), { MODE: "test" }],
    ],
  },
  "a schema's refusal does not print a variable's value": {
    commands: {
      db: {
        usage: "Usage: t db --url=<url>\n\nOptions:\n  --url=<url>  Where [env: T_URL].",
        schema: {
          url: {
            "~standard": { version: 1, vendor: "x", validate: () => ({ issues: [{ message: "wrong scheme" }] }) },
          },
        },
      },
    },
    runs: [["db", { code: 2, shows: ["T_URL", "wrong scheme"], hides: ["swordfish"] }, {
      T_URL: "x://app:swordfish@db",
    }]],
  },
  "an alias stands for its route": {
    commands: {
      remote: { usage: "Usage: t remote [<pattern>] [<more>]", aliases: ["r"] },
      add: "Usage: t remote add <name>",
    },
    runs: [["r add origin", { ran: "add", command: ["remote", "add"] }], ["r o", { ran: "remote" }]],
  },
  "a hidden command stays hidden on a shared route": {
    commands: { show: "Usage: t db <name> show", wipe: { usage: "Usage: t db <name> wipe", hidden: true } },
    runs: [["db --help", { hides: ["wipe"] }], ["db x wip", { code: 2, hides: ["wipe"] }], ["db x wipe", {
      ran: "wipe",
    }]],
  },
  "a message blames the word that is wrong": {
    settings: { options: "--cwd=<dir>  Where." },
    commands: {
      main: "Usage: t [--fast]",
      other: "Usage: t other [--unset]",
      add: "Usage: t file add <path>",
      cloud: "Usage: t cloud [login]",
      wall: "Usage: t cloud wall <rule>",
    },
    runs: [
      ["othr --unset", error('"othr"', "did you mean other")],
      ["cloud logn", error("did you mean login")],
      ["file bogus --help", error('"bogus"')],
    ],
  },
  "a mistyped global option is named": {
    settings: { options: "--cwd=<dir>  Where." },
    commands: { install: "Usage: t install [--tag=<t>]", add: "Usage: t file add <path>" },
    runs: [["--cdw d", error("--cdw", "--cwd")], ["instal --help", error("did you mean install")], [
      "add x",
      error("did you mean file add"),
    ]],
  },
  "a command's words are judged by what the other command makes of the options": {
    commands: { bin: "Usage: t [--to=<dir>] [-f] <file>...", restore: "Usage: t restore [-f] <id>" },
    runs: [["--to restore a", { ran: "bin", args: { to: "restore" } }], ["-f restore", error("<id>")]],
  },
  "a text's own fall-through does not take another module's words": {
    commands: { both: "Usage:\n t <file>...\n t restore <id>", pair: "Usage: t restore <a> <b>" },
    runs: [["restore", error("missing")], ["restore 1", { ran: "both", args: { id: "1" } }], ["restore 1 2", {
      ran: "pair",
    }]],
  },
  "completion's words are a command's too": {
    settings: { completion: () => import("docroute/completion") },
    commands: { bin: "Usage: t <file>..." },
    runs: [["completion", error("bash")], ["completion bsah", error("did you mean bash")]],
  },
  "a line that only offers a request may stand in several modules, and in a lazy one": {
    commands: {
      a: "Usage:\n t a\n t [--help]",
      b: "Usage:\n t b\n t [--help]",
      c: { usage: "Usage:\n t c\n t [-h] [--version]", lazy: "c" },
    },
    runs: [["a", { ran: "a" }], ["b", { ran: "b" }], ["c", { ran: "c" }]],
  },
  "one option is one by any spelling, on any line, and from its variable": {
    settings: { options: "-n, --dry-run  Pretend [env: DRY].\n-v...  Loud.\n-f, --force  Force.\n--key=<k>  Key." },
    commands: {
      purge: "Usage:\n t purge [--dry-run | --now] [-v...] <id>\n t purge",
      bare: "Usage: t bare [-n]",
      logs: "Usage: t logs [-f]\n\n-f  Follow.",
      sign: "Usage: t sign --key=<k>",
    },
    runs: [
      ["purge 1 -n", { ran: "purge", args: { dryRun: true }, globals: { dryRun: true } }],
      ["purge 1", { ran: "purge", args: { dryRun: true }, globals: { dryRun: true } }, { DRY: "1" }],
      ["-v purge 1 -vv", { ran: "purge", args: { v: 3 }, globals: { v: 3 } }],
      ["-n purge", { ran: "purge", args: { dryRun: false }, globals: { dryRun: true } }],
      ["purge", { ran: "purge", args: { dryRun: false }, globals: { dryRun: true } }, { DRY: "1" }],
      ["-n purge --now 1", error("--now")],
      ["-n bare", { ran: "bare", args: { n: true } }],
      ["logs -f", { ran: "logs", args: { f: true }, globals: { force: false } }],
      ["--key k sign", { ran: "sign", args: { key: "k" }, globals: { key: "k" } }],
    ],
  },
  "a variable does not choose among modules that the words decide between": {
    commands: {
      all: "Usage: t wipe [<area>] --all\n\n--all  [env: ALL]",
      old: "Usage: t wipe [<area>] --old\n\n--old  [env: OLD]",
      one: "Usage: t wipe <id>",
    },
    runs: [
      ["wipe 7", { ran: "one" }, { ALL: "1" }],
      ["wipe 7", { ran: "one" }, { ALL: "very" }],
      ["wipe", { ran: "old" }, { OLD: "1" }],
      ["wipe", error("ALL", "OLD"), { ALL: "1", OLD: "1" }],
    ],
  },
  "aliases nest, and their help and errors are their command's": {
    commands: {
      remote: { usage: "Usage: t remote [<pattern>]", lazy: "remote", aliases: ["r"] },
      remove: { usage: "Usage: t remote remove <name>", lazy: "remote remove", aliases: ["remote rm"] },
    },
    runs: [
      ["r rm a", { ran: "remove", command: ["remote", "remove"], loaded: ["remove"] }],
      ["r rm", error("<name>")],
      ["r --help", { shows: ["remote remove"] }],
      ["help r rm", { shows: ["t remote remove <name>"] }],
    ],
  },
  "a hidden command shows only to one who names it": {
    commands: {
      list: "Usage: t db list",
      wipe: { usage: "Usage: t db <name> wipe [--hard]", hidden: true },
      debug: { usage: "Usage: t debug <level>", hidden: true },
    },
    runs: [
      ["help db", { hides: ["wipe"] }],
      ["db", { code: 2, hides: ["wipe"] }],
      ["db x --hrad", { code: 2, hides: ["--hard", "wipe"] }],
      ["db x wipe --help", { shows: ["--hard"] }],
      ["db x wipe 1", error('unexpected argument "1"')],
      ["debug", error("<level>")],
      ["debug --help", { shows: ["t debug <level>"] }],
    ],
  },
  "help wins over every mistake but an unknown command": {
    settings: { version: "1" },
    commands: {
      ship: { usage: "Usage:\n t ship new <name>\n t ship <name> move [--by=<n>]", lazy: "ship", aliases: ["boat"] },
    },
    runs: [
      ["ship Ark mvoe --help", error("did you mean move")],
      ["help ship Ark mvoe", error("did you mean move")],
      ["shpi --version", error("did you mean ship")],
      ["ship Ark --help", { shows: ["Usage"] }],
      ["ship new a b --bogus --help", { shows: ["Usage"] }],
      ["ship Ark --bogus x --help", { shows: ["Usage"] }],
      ["--bogus x --help", { shows: ["Commands"] }],
      ["baot", error("did you mean boat")],
      ["version", error("did you mean --version")],
      ["--by=1 shpi", error("did you mean ship")],
    ],
  },
});

testSamples({
  "words that open a command in part are not the default command's": {
    commands: { bin: { usage: "Usage: t [<file>...]", aliases: ["open"] }, add: "Usage: t remote add <name>" },
    runs: [["remote", error("add")], ["remote ad x", error("did you mean add")], ["open remote add", { ran: "bin" }]],
  },
  "what one text rules out, a shared option's variable does not give to another": {
    commands: {
      stack: { usage: "Usage: t stack [--all | --one] <command>\n\n--all  [env: ALL]", group: true },
      rm: "Usage: t stack rm [--all]",
    },
    runs: [
      ["stack --one rm", { ran: "rm", args: { all: false }, globals: { all: false } }, { ALL: "1" }],
      ["stack rm", { ran: "rm", args: { all: true }, globals: { all: true } }, { ALL: "1" }],
    ],
  },
  "a line that only offers help does not take over the tool's help and errors": {
    commands: { add: "Usage:\n t add <x>\n t [--help]", build: "Usage:\n t build\n t [-h]" },
    runs: [["--help", { hides: ["<x>"] }], ["zz", error("expected add or build")]],
  },
  "an inherited secret is as secret as a command's own": {
    settings: { options: "--token=<t>  [secret] [env: TOKEN]" },
    commands: {
      ls: "Usage: t ls",
      pick: "Usage: t pick [options]\n\n--token=<t>  [choices: a b]",
      login: "Usage: t login <key>\n\n<key>  [secret]",
    },
    runs: [
      ...["ls --token= swordfish", "--token sword fish ls", "pick --token=swordfish", "login --swordfish"]
        .map((line) => [line, { code: 2, hides: ["fish"] }]),
      ["pick", { code: 2, hides: ["fish"] }, { TOKEN: "swordfish" }],
      ["--token=a pcik", error("did you mean pick")],
    ],
  },
});
