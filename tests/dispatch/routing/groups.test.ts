// The samples' answers are model-labelled.
import assert from "node:assert/strict";
import { test } from "node:test";
import { z } from "zod";
import { echo, lazy, tool } from "../../support/router.ts";
import { error, testSamples } from "../../support/samples.ts";

const stack = `Run several boxes.

Usage: t stack [options] <command>

Options:
  -f, --file=<file>...  Stack files.
  -p, --project=<name>  Its name [default: here].
`;
const logs = "Follow the output.\n\nUsage: t stack logs [-f] [<box>]\n\nOptions:\n  -f, --follow  Keep going.";
const run = "Run one box.\n\nUsage: t stack run [-p <port>] <box>\n\nOptions:\n  -p, --publish=<port>  Open a port.";
const runs = [
  ["stack -f x.yml logs -f", { ran: "logs", args: { follow: true }, globals: { file: ["x.yml"] } }],
  ["stack -p shop run -p 80 web", { ran: "run", args: { publish: "80" }, globals: { project: "shop" } }],
  ["stack logs --project=shop -q", { ran: "logs", globals: { project: "shop", quiet: true } }],
  ["stack -p logs run web", { ran: "run", globals: { project: "logs", file: [] } }],
  ["ps --project=shop", error("--project")],
  ["stack", error("logs", "run")],
  ["stack lgos", error("did you mean logs")],
  ["--help", { shows: ["stack", "ps"], hides: ["stack logs"] }],
  ["stack --help", { shows: ["Run several boxes.", "--project", "logs"] }],
  ["stack help logs", { shows: ["--follow"] }],
  ["stack logs --help", { shows: ["--follow", "--project", "--quiet"] }],
];
const settings = { options: "-q, --quiet  Say less." };

testSamples({
  "a group": { settings, commands: { stack: { usage: stack, group: true }, logs, run, ps: "Usage: t ps" }, runs },
  "a lazy group": {
    settings,
    commands: {
      stack: { usage: stack, group: true, lazy: "stack" },
      logs: { usage: logs, lazy: "stack logs" },
      run: { usage: run, lazy: "stack run" },
      ps: { usage: "Usage: t ps", lazy: "ps" },
    },
    runs: [...runs, ["stack logs", { ran: "logs", loaded: ["stack", "logs"] }], ["ps", { ran: "ps", loaded: ["ps"] }], [
      "help",
      { loaded: [] },
    ]],
  },
  "a forgotten handler is still refused": {
    commands: { lonely: { usage: "Usage: t lonely <command>", group: true } },
    runs: [["lonely", { code: "refused", shows: ["lonely"] }]],
  },
  "help topics": {
    settings: { topics: { environment: "Variables that t reads.\n\nT_HOME is where it lives." } },
    commands: { ps: "Usage: t ps" },
    runs: [["--help", { shows: ["environment", "Variables that t reads."], hides: ["T_HOME"] }], ["help environment", {
      shows: ["T_HOME"],
    }]],
  },
  "a wrapper": {
    settings: { ...settings, version: "1" },
    commands: { fmt: { usage: "Usage: t fmt [<args>...]", passThrough: true } },
    runs: [
      ["fmt --write . -q -- --help", {
        ran: "fmt",
        args: { args: ["--write", ".", "-q", "--", "--help"] },
        globals: { quiet: false },
      }],
      ["-q fmt --version", { ran: "fmt", args: { args: ["--version"] }, globals: { quiet: true } }],
      ["help fmt", { shows: ["t fmt [<args>...]"] }],
    ],
  },
  "a group's option counts only from its word on, and nothing falls through a group": {
    commands: {
      all: "Usage: t [-f] <file>...",
      stack: { usage: stack, group: true, aliases: ["s"] },
      run: { usage: run, aliases: ["go"] },
      power: "Usage:\n t stack (up | down)\n t <a> <b> <c> now",
    },
    runs: [
      ["-p shop stack run web", error('-p must come after "stack"')],
      ["stack", error("missing command", "up, down")],
      ["stack x", error('unknown command "x"')],
      ["stack -- x", error('unknown command "x"')],
      ["stack up x now", error("t stack")],
      ["s -p a up", { ran: "power", globals: { project: "a" } }],
      ["go web --project=a", { ran: "run", globals: { project: "a" }, command: ["stack", "run"] }],
      ["stack -p", error("-p needs a value")],
      ["stack --projcet x run web", error("did you mean --project")],
      ["stack lgos --help", error('"lgos"')],
      ["help stack", { shows: ["Run several boxes.", "t s\n"] }],
      ["stack help", { shows: ["Run several boxes."] }],
      ["a stack", { ran: "all" }],
    ],
  },
  "groups nest, and the innermost spelling wins after its own words": {
    settings: { options: "-n, --dry-run  Pretend." },
    commands: {
      a: { usage: "Usage: t a --key=<k> [options] <command>\n\n-n, --name=<n>  Name.", group: true, lazy: "a" },
      b: {
        usage: "Usage: t a b [options] <command> [<args>...]\n\n-n, --number=<n>  Number.",
        group: true,
        lazy: "a b",
      },
      c: { usage: "Usage: t a b c [--dry-run]", lazy: "a b c" },
      d: { usage: "Usage: t a d", lazy: "a d" },
    },
    runs: [
      ["-n a -n b --key=k b -n c c", {
        ran: "c",
        args: { dryRun: true },
        globals: { dryRun: true, name: "b", number: "c", key: "k" },
        loaded: ["a", "b", "c"],
      }],
      ["a -n b d --key k", { ran: "d", globals: { name: "b" }, loaded: ["a", "d"] }],
      ["a d", error("missing --key")],
      ["a --help", { shows: ["\n  b  About b."], hides: ["About c."], loaded: ["a"] }],
      ["a b help c", {
        shows: ["Options of a b:\n  -n, --number=<n>", "Options of a:", "  --name=<n>", "  --dry-run"],
      }],
    ],
  },
  "a hidden group hides what is in it, until it is named": {
    commands: { stack: { usage: stack, group: true, hidden: true }, run, ps: "Usage: t ps" },
    runs: [["--help", { hides: ["stack"] }], ["stakc", { code: 2, hides: ["stack"] }], ["stack", error("run")]],
  },
  "help may stand after words that are no group, unless a command takes it": {
    commands: {
      remote: "Usage: t remote [-v]",
      add: "Usage: t remote add <name>",
      get: "Usage: t key get",
      find: "Usage: t find <word>",
    },
    runs: [
      ["remote help add", { shows: ["t remote add <name>"] }],
      ["key help get", { shows: ["t key get"] }],
      ["key help gte", error("did you mean get")],
      ["find help", { ran: "find" }],
    ],
  },
  "a topic is found, suggested, and no command": {
    settings: { topics: { environment: "Variables." } },
    commands: { cat: "Usage: t <file>", ps: "Usage: t ps" },
    runs: [["help enviroment", error("did you mean environment")], ["help constructor", error("unknown command")]],
  },
  "a wrapper does not take another command's words": {
    settings,
    commands: { any: { usage: "Usage: t [<args>...]", passThrough: true }, restore: "Usage: t restore <id>" },
    runs: [["-q restore", error("<id>")], ["-q x --", { ran: "any", args: { args: ["-q", "x", "--"] } }]],
  },
});

test("a group's schema and middleware apply only below it, inside the router's", async () => {
  const mark = (text) => ({ stdout }, next) => (stdout.write(text), next());
  const group = (words, text) => ({
    usage: `Usage: t ${words} [--${text}=<n>] <command>`,
    schema: { [text]: z.coerce.number("no") },
    middleware: [mark(text)],
  });
  const show = (words) => ({
    usage: `Usage: t ${words}`,
    handler: (_, c) => c.stdout.write(JSON.stringify(c.globals)),
  });
  const t = tool([group("a b", "in"), show("a b c"), group("a", "out"), show("z")], { middleware: [mark("root")] });
  assert.equal((await t("a --out=1 b c --in=2")).stdout, 'rootoutin{"out":1,"in":2}');
  assert.equal((await t("a b c --out=x")).error, 'invalid --out "x": no');
  assert.equal((await t("z")).stdout, "root{}");
});

test("a malformed group is refused by name", async () => {
  const refuses = (message, ...commands) => assert.throws(() => tool([...commands, echo("x", "a x")]), message);
  refuses(/"t a <id> <command>" is a group, which may have only/, { usage: "Usage: t a <id> <command>" });
  refuses(/use the router's options/, { usage: "Usage: t [options] <command>" });
  refuses(/both claim "a"/, { usage: "Usage: t a <command>" }, echo("a", "a [-v]"));
  refuses(/"command" in the schema of group "a"/, { usage: "Usage: t a <command>", schema: { command: z.string() } });
  refuses(/"b" has no handler function, and no commands below/, { name: "b", group: true, load() {} });
  assert.throws(() => tool([echo("x", "a x")], { topics: { a: "" } }), /both a command and a help topic/);

  const failure = async (entry, line) => (await tool([entry, echo("x", "a x")])(line)).error;
  assert.match(await failure({ name: "a", load: () => ({ usage: "Usage: t a <command>" }) }, "a"), /add group: true/);
  assert.match(await failure(lazy("a", "a <command>", [], { group: true }), "a x"), /group "a" has a handler/);
  assert.match(
    await failure({ name: "a", group: true, load: () => ({ usage: "Usage: t b <command>" }) }, "a x"),
    /has the text of "b"/,
  );
});
