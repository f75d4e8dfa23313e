// What a call runs, and what it does not.
import assert from "node:assert/strict";
import { test } from "node:test";
import { CliError, createRouter } from "docroute";
import { completion } from "docroute/completion";
import { config } from "docroute/config";
import { mcp } from "docroute/mcp";
import { z } from "zod";
import { withAgent } from "../../support/agent.ts";
import { echo, lazy } from "../../support/router.ts";

const AWKWARD = ["prune", "rm", "inner", "help", "mcp", "completion", "--help", "-h", "--version", "--", "-", "", "-1"]
  .concat("-q", "--quiet", "a b", "=", "é\n");

/** `said` is what an `echo` command printed, and `refusal` the text of an error result. */
function serving(commands, settings, body, options = {}) {
  const plugins = [...settings.plugins ?? [], mcp(settings.mcp)];
  return withAgent(createRouter({ name: "t", version: "1", commands, ...settings, plugins }), (agent) => {
    const textsOf = async (wantsError, name, values) => {
      const { isError, texts } = await agent.call(name, values);
      assert.equal(isError, wantsError, `${name} ${JSON.stringify(values)}: ${texts}`);
      return texts;
    };
    return body({
      ...agent,
      said: async (name, values) => JSON.parse((await textsOf(false, name, values))[0]),
      refusal: async (name, values) => (await textsOf(true, name, values)).join("\n"),
    });
  }, options);
}

test("a value stays a value, whichever command, alias or option it looks like", () => {
  const commands = [
    lazy("branch", "branch [--force] <name>"),
    lazy("branch prune", "branch prune", [], { aliases: ["branch rm"] }),
    lazy("branch inner", "branch inner", [], { hidden: true }),
    echo("tag", "tag [-m <text>] [--to=<to>] <names>...\n\n-m <text>"),
    echo("default", "<file>"),
    echo("run", "run [--force] <program> [<args>...]", { optionsFirst: true }),
    echo("fmt", "fmt [--force] [<args>...]", { passThrough: true }),
  ];
  const takenOver = [];
  const other = { name: "other", takeOver: ({ command, rest }) => void takenOver.push(command[0] ?? rest[0].word) };
  return serving(commands, { options: "-q, --quiet", plugins: [other, completion()] }, async ({ said }) => {
    takenOver.length = 0;
    for (const word of AWKWARD) {
      for (
        const [name, label, values] of [
          ["branch", "branch", { name: word, force: true }],
          ["tag", "tag", { names: [word, "x", word], m: word, to: word }],
          ["t", "default", { file: word }],
          ["run", "run", { program: word, args: [word, "-x"], force: true }],
          ["run", "run", { program: "p", args: [word] }],
          ["fmt", "fmt", { args: [word, word], force: true }],
        ]
      ) {
        const result = await said(name, values);
        assert.deepEqual(result, { ...result, label, args: { ...result.args, ...values }, globals: { quiet: false } });
      }
    }
    assert.deepEqual([...new Set(takenOver)], ["branch", "tag", "--", "run", "fmt"]);
  });
});

test("values that no command line keeps from another line or command run nothing", () => {
  const ran = [];
  const commands = [
    echo("branch", "branch prune; branch <name>"),
    echo("first", "copy <a> [--deep]"),
    echo("second", "copy <b> [--flat]"),
    echo("fmt", "fmt [<args>...]", { passThrough: true }),
    echo("check", "fmt check", { hidden: true }),
    echo("all", "<words>...", { passThrough: true }),
  ];
  const plugins = [{ name: "other", middleware: ({ command }, next) => (ran.push(command), next()) }, completion()];
  return serving(commands, { plugins, options: "--quiet" }, async ({ said, refusal }) => {
    for (
      const [name, values] of [
        ["branch", { name: "prune" }],
        ["copy_b", { b: "x" }],
        ["fmt", { args: ["check"] }],
        ["fmt", { args: ["--quiet", "check"] }],
        ["t", { words: ["completion", "bash"] }],
        ["t", { words: ["mcp"] }],
      ]
    ) assert.match(await refusal(name, values), /^not run: /);
    assert.match(await refusal("t", { words: ["help"] }), /the command did not run$/);
    assert.deepEqual(ran, []);
    assert.equal((await said("copy_b", { b: "x", flat: true })).label, "second");
    assert.deepEqual((await said("t", { words: ["x", "--help"] })).args.words, ["x", "--help"]);
  });
});

test("a line's own -- and alternatives are kept, and values that do not fit it are refused", () => {
  const commands = [
    echo("co", "co <branch>; co -- <file>..."),
    echo("log", "log [<rev>] [(-- <path>...)]"),
    echo("mine", "mine (set|remove) <x>; mine <x> [<y>]"),
    echo("pair", "pair [<a>] [<b>] [<c>]\n\nArguments:\n  <a>  [default: one]"),
  ];
  return serving(commands, {}, async ({ said, refusal, client }) => {
    assert.equal((await said("co_branch", { branch: "main" })).args.branch, "main");
    assert.deepEqual((await said("co_file", { file: ["main"] })).args.file, ["main"]);
    assert.match(await refusal("co_branch", { branch: "-x" }), /^not run/);
    assert.deepEqual((await said("log", { path: ["a"], rev: null })).args, { log: true, "--": true, path: ["a"] });
    assert.equal((await said("mine_x", { remove: true, set: false, x: "1" })).args.remove, true);
    assert.deepEqual((await said("pair", { b: "2" })).args, { pair: true, a: "one", b: "2" });
    for (
      const [name, values, error] of [
        ["mine_x", { x: "1" }, /^no command line has exactly these values\n\nUsage: t mine \(set\|remove\) <x>$/],
        ["mine_x", { x: "1", set: true, remove: true }, /^no command line/],
        ["pair", { c: "3" }, /^no command line/],
        ["mine_x", { set: true }, /^missing "x"$/],
        ["mine_x", { x: "1", y: "2" }, /^unknown input "y"/],
        ["mine_x", { x: 1 }, /^"x" takes a string$/],
        ["mine_x", { x: "1", set: "yes" }, /^"set" takes a boolean$/],
        ["co_file", { file: "a" }, /^"file" takes a list$/],
      ]
    ) assert.match(await refusal(name, values), error);
    await assert.rejects(client.callTool({ name: "mcp" }), /unknown tool "mcp"/);
  });
});

test("what is given wins over a variable, even a default; a secret comes only from its variable", () => {
  const usage = `Usage: t up [options] [-v...] --token=<t> [--trace <file>] [<host>]

Options:
  --port=<n>       [type: integer] [range: 1..99] [default: 80] [env: PORT]
  --force          [env: FORCE]
  --[no-]color     [default: true]
  --open [<page>]
  --token=<t>      [secret] [env: TOKEN]
  --trace <file>   [hidden]`;
  const env = { PORT: "90", FORCE: "1", TOKEN: "hush" };
  return serving([echo("up", usage)], {}, async ({ said, refusal }) => {
    assert.deepEqual((await said("up")).args, { up: true, port: 90, force: true, color: true, v: 0, token: "hush" });
    const values = { port: 80, force: false, color: false, open: true, v: 2, host: "h" };
    assert.deepEqual((await said("up", values)).args, { up: true, token: "hush", ...values });
    assert.match(await refusal("up", { port: 100 }), /--port must be a whole number from 1 to 99/);
    for (const key of ["token", "trace"]) assert.match(await refusal("up", { [key]: "x" }), /^unknown input/);
  }, { env });
});

const SOURCED = `--notify=<who>...  [env: NOTIFY]
  --tag=<t>...  [default: latest] [env: TAG]
  --force  [env: FORCE]
  --[no-]cache  [env: CACHE]
  -v...  [env: V]
  --ink[=<when>]  [env: INK]
  --pager[=<p>]  [default: less] [env: PAGER]`;
const FULL = { notify: ["all"], tag: ["old"], force: true, cache: true, v: 1, ink: "always", pager: "more" };
const EMPTY = { notify: [], tag: [], force: false, cache: false, v: 0, ink: false, pager: false };

for (const owners of ["command", "group", "router", "command router", "command group router", "group router"]) {
  test(`[], false and 0 win over a variable and a file, for options of: ${owners}`, async () => {
    const textOf = (owner, line) => `Usage: t ${line}\n\n${owners.includes(owner) ? `Options:\n  ${SOURCED}` : ""}`;
    const commands = [
      { usage: textOf("group", "app [options] <command>") },
      echo("up", textOf("command", "app up [options]")),
    ];
    const settings = {
      options: owners.includes("router") ? `  ${SOURCED}` : undefined,
      plugins: [config({ files: ["t.json"] })],
    };
    const env = { NOTIFY: "all", TAG: "old", FORCE: "1", CACHE: "1", V: "1", INK: "always", PAGER: "more" };
    const files = { "t.json": JSON.stringify(FULL) };
    for (const sources of [{ env, files: {} }, { files }, { env, files }]) {
      await serving(commands, settings, async ({ said }) => {
        async function check(values, expected) {
          const { args: { app: _, up: __, ...args }, globals: { config: ___, noConfig: ____, ...globals } } =
            await said("app_up", values);
          assert.deepEqual(args, owners.includes("command") ? expected : {});
          assert.deepEqual(globals, owners === "command" ? {} : expected);
        }
        const { ink: _, ...withoutInk } = FULL;
        await check(EMPTY, { notify: [], tag: [], force: false, cache: false, v: 0, pager: "less" });
        await check({ inkWithoutValue: false }, withoutInk);
        await check({ notify: null }, FULL);
      }, sources);
    }
  });
}

test("an empty value stands in the way of no alternative, and fills no need", () => {
  const options = "\n\nOptions:\n  --to=<who>...  [env: TO]\n  --ink[=<when>]  [default: auto]\n  --all  [env: ALL]";
  const commands = [
    "pick (--to=<who>... | --all)",
    "may [--ink[=<when>] | --all]",
    "pair [(--to=<who>... --by=<b>)]",
    "must --to=<who>...",
  ]
    .map((line) => echo(line, line + options));
  return serving(commands, {}, async ({ said, refusal }) => {
    assert.deepEqual((await said("pick", { to: [], all: true })).args, { pick: true, to: [], all: true });
    assert.deepEqual((await said("may", { ink: false, all: true })).args, { may: true, ink: "auto", all: true });
    assert.deepEqual((await said("may", { ink: false })).args, { may: true, ink: "auto", all: true });
    assert.deepEqual((await said("pair", { to: [] })).args, { pair: true, to: [] });
    assert.match(await refusal("pick", { to: [], all: false }), /missing .*--to/);
    assert.match(await refusal("must", { to: [] }), /missing .*--to/);
  }, { env: { TO: "all", ALL: "1" } });
});

test("an empty list of arguments wins over a variable and a default, unless the line needs one", () => {
  const described = "\n\nArguments:\n  <host>  [env: HOSTS] [default: here]";
  const commands = [
    echo("ping", `ping [<host>...]${described}`),
    echo("ssh", "ssh <host>...\n\nArguments:\n  <host>  [env: HOSTS]"),
  ];
  return serving(commands, {}, async ({ said, refusal }) => {
    for (const name of ["ping", "ssh"]) assert.deepEqual((await said(name)).args.host, ["all"]);
    assert.deepEqual((await said("ping", { host: [] })).args.host, []);
    assert.match(await refusal("ssh", { host: [] }), /missing .*<host>/);
  }, { env: { HOSTS: "all" } });
});

test("inherited options reach their own texts, and those of the server hold for every call", () => {
  const commands = [
    { usage: "Usage: t stack --file=<f> <command>" },
    echo("up", "stack up [--file] [--quiet] [--root=<dir>] <level>"),
    echo("exec", "stack exec [<args>...]", { passThrough: true }),
  ];
  const options = "--root=<dir>\n--quiet\n--level=<n>";
  return serving(commands, { options }, async ({ said, refusal }) => {
    const up = await said("stack_up", { stackFile: "f", file: true, quiet: true, level: "1", globalLevel: "2" });
    assert.deepEqual(up.args, { stack: true, up: true, file: true, quiet: true, root: "mcp", level: "1" });
    assert.deepEqual(up.globals, { root: "mcp", quiet: true, level: "2", file: "f" });
    const exec = await said("stack_exec", { file: "f", args: ["--file=g"] });
    assert.deepEqual([exec.args.args, exec.globals], [["--file=g"], { root: "mcp", quiet: false, file: "f" }]);
    assert.match(await refusal("stack_exec", { file: "f", root: "/" }), /^unknown input "root"/);
  }, { argv: ["--root", "mcp", "mcp"] });
});

test("a call goes through schemas and middleware, and its ending is its result", () => {
  const commands = [
    echo("wait", "wait <n>", { schema: { n: z.coerce.number().min(1, "is too short") } }),
    { usage: "Usage: t code", handler: (_, { stdout, stderr }) => (stdout.write("out"), stderr.write("err"), 3) },
    { usage: "Usage: t fail", handler: () => Promise.reject(new CliError("no luck")) },
    { usage: "Usage: t quiet", handler() {} },
  ];
  const seen = [];
  const middleware = [({ command }, next) => (seen.push(command[0]), next())];
  return serving(commands, { middleware }, async ({ call, said, refusal }) => {
    assert.equal((await said("wait", { n: "2" })).args.n, 2);
    assert.match(await refusal("wait", { n: "0" }), /is too short[^]*exit code 2$/);
    assert.deepEqual(await call("code"), { isError: true, texts: ["out", "err", "exit code 3"] });
    assert.deepEqual(await call("fail"), { isError: true, texts: ["t: no luck\n", "exit code 1"] });
    assert.deepEqual(await call("quiet"), { isError: false, texts: [] });
    assert.deepEqual(seen, ["wait", "code", "fail", "quiet"]);
  });
});

test("output is cut at its limit, between characters, and the handler still runs to its end", () => {
  const handler = (_, { stdout, stderr }) => {
    for (const byte of new TextEncoder().encode("é")) stdout.write(Uint8Array.of(byte));
    for (let count = 0; count < 30; count++) stdout.write("😀".repeat(1000));
    stderr.write("done");
  };
  return serving([{ usage: "Usage: t flood", handler }], {}, async ({ call }) => {
    const kept = `é${"😀".repeat(24_999)}`;
    assert.deepEqual((await call("flood")).texts, [`${kept}\n[output cut: 10002 more characters]`, "done"]);
  });
});

test("output that is not UTF-8 is never passed on in silence", () => {
  const handler = ({ byte }, { stdout }) => byte.forEach((each) => stdout.write(Uint8Array.of(parseInt(each, 16))));
  return serving([{ usage: "Usage: t dump <byte>...", handler }], {}, async ({ call }) => {
    const note = "[binary output cannot be passed on:";
    for (
      const [bytes, text] of [
        ["89 50 4e 47 0d 0a 1a 0a", `${note} 8 bytes left out]`],
        ["ff", `${note} 1 byte left out]`],
        ["63 61 66 e9", `caf\ufffd\n${note} U+FFFD stands for bytes that are not UTF-8]`],
        ["61 00 ef bf bd", "a\0\ufffd"],
      ]
    ) assert.deepEqual(await call("dump", { byte: bytes.split(" ") }), { isError: false, texts: [text] });
  });
});

test("nobody is asked, and the console is put back", async () => {
  const { log } = console;
  const asked = [];
  const supply = (_, { context, replaced }) => void asked.push([context.stdin.isTerminal, replaced.answers]);
  const commands = [echo("login", "login --token=<t>\n\n--token=<t>  [secret]")];
  await serving(commands, { plugins: [{ name: "ask", supply }] }, async ({ refusal }) => {
    assert.notEqual(console.log, log);
    assert.match(await refusal("login"), /missing .*--token/);
  });
  assert.deepEqual(asked, [[false, []]]);
  assert.equal(console.log, log);
});

test("an option that is one with a plugin's is not listed unless a line needs it, and a call may still give it", () => {
  const commands = [
    echo("go", "go [--to=<t>] [--profile=<name>]"),
    echo("use", "use --profile=<name>"),
    echo("pick", "pick (--profile=<name> | --all)"),
    echo("flag", "flag [--config]"),
  ];
  const settings = {
    options: "-c, --config=<file>  Mine [env: C].\n--profile=<name>  Mine [env: P].\n--quiet  Hush.",
    plugins: [config({ files: ["t.json"], profiles: true })],
  };
  const files = { "t.json": '{"profile": {"p": {"to": "p"}}}', "o.json": '{"to": "o"}' };
  return serving(commands, settings, async ({ tools, said, refusal }) => {
    assert.deepEqual(Object.values(tools).map(({ inputSchema }) => Object.keys(inputSchema.properties)), [
      ["to", "quiet"],
      ["profile", "quiet"],
      ["profile", "all", "quiet"],
      ["config", "quiet"],
    ]);
    assert.equal((await said("go", { profile: "p" })).args.to, "p");
    assert.equal((await said("go", { config: "o.json" })).args.to, "o");
    assert.equal(await refusal("go", { confg: "o.json" }), 'unknown input "confg"');
  }, { files });
});

test("a file may give an option that the line needs, but no other line runs in its place", async () => {
  const commands = [
    echo("login", "login --user=<u> [<host>]"),
    echo("pair", "pair [(--cert=<c> --key=<k>)]"),
    echo("pick", "pick (--id=<i> | --name=<n>)"),
    echo("wipe", "wipe --only=<o>; wipe"),
    echo("link", "link --[no-]tls"),
  ];
  const settings = { plugins: [config({ files: ["t.json"] })] };
  const files = { "t.json": '{"user": "ann", "key": "k", "name": "n", "only": "o", "tls": false}' };
  await serving(commands, settings, async ({ tools, said, refusal }) => {
    assert.deepEqual(tools.login.inputSchema.required, ["user"]);
    assert.deepEqual((await said("login", { host: "h" })).args, { login: true, user: "ann", host: "h" });
    assert.equal((await said("login", { user: "bo" })).args.user, "bo");
    assert.equal((await said("pair", { cert: "c" })).args.key, "k");
    assert.equal((await said("pick")).args.name, "n");
    // The router prefers the line that needs no file, and that one wipes everything.
    assert.match(await refusal("wipe_only"), /^not run: /);
    assert.equal((await said("link")).args.tls, false);
  }, { files });
  await serving(commands, settings, async ({ refusal }) => {
    assert.match(await refusal("login"), /^t: t\.json: unknown key "login\.usr".*\nt: missing --user\n/);
    assert.match(await refusal("pair", { cert: "c" }), /--key/);
    assert.match(await refusal("pick", { id: "i", name: "n" }), /^no command line has exactly these values/);
    assert.match(await refusal("wipe_only"), /^not run: the call must give an option that it leaves out\n/);
  }, { files: { "t.json": '{"login": {"usr": "ann"}}' } });
});

test("the way out of a broken file that a call is told of works for a server", async () => {
  const serve = (argv, body) =>
    serving([echo("go", "go [--to=<t>]")], { plugins: [config({ files: ["t.json"] })] }, body, {
      argv,
      files: { "t.json": "{" },
    });
  await serve(["mcp"], async ({ refusal }) => assert.match(await refusal("go"), /, start t with --no-config\./));
  await serve(["mcp", "--no-config"], async ({ said }) => assert.equal((await said("go")).label, "go"));
});
