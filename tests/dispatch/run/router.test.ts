import assert from "node:assert/strict";
import process from "node:process";
import { test } from "node:test";
import { CliError, createRouter, defineCommand, UsageSyntaxError } from "../../../mod.ts";
import { echo, tool } from "../../support/router.ts";

const three = [
  echo("move", "ship <name> move <x>"),
  echo("new", "ship new <name>..."),
  echo("shoot", "ship shoot <x>"),
];
const one = [echo("ship", "ship new <name>...; ship <name> move <x>; ship shoot <x>")];

test("the longest opening is tried first, and the first command that matches runs", async () => {
  const t = tool(three);
  assert.equal((await t("ship new move 1")).said.label, "new");
  assert.equal((await t("ship Ark move 1")).said.label, "move");
  assert.equal((await t("ship shoot move 1")).said.label, "move");
});

test("of equal openings, the first declared is tried first", async () => {
  const t = tool([echo("one", "go <a>"), echo("many", "go <a>...")]);
  assert.equal((await t("go 1")).said.label, "one");
  assert.equal((await t("go 1 2")).said.label, "many");
});

test("one module or three give the same errors", async () => {
  for (const t of [tool(one), tool(three)]) {
    assert.equal((await t("ship nwe Ark")).error, 'unknown command "nwe"; did you mean new?');
    assert.equal((await t("ship Ark mvoe 1")).error, 'unknown command "mvoe"; did you mean move?');
    assert.equal((await t("ship shoot")).error, "missing <x>");
    assert.equal((await t("ship Ark move")).error, "missing <x>");
    assert.equal((await t("ship new a --x")).error, "unknown option --x");
  }
});

test("alternatives and options may open a pattern", async () => {
  const t = tool([echo("edit", "(add|rm) <x>"), echo("build", "[--out=<dir>] build")]);
  assert.deepEqual((await t("rm 1")).said.command, ["rm"]);
  assert.equal((await t("--out add build")).said.label, "build");
  assert.equal((await t("--out dir build")).said.args.out, "dir");
});

test("a pattern with no opening word is the default command", async () => {
  const t = tool([echo("cat", "[<file>]"), echo("status", "status; -h | --help")]);
  assert.equal((await t("")).said.label, "cat");
  assert.equal((await t("status")).said.label, "status");
  assert.equal((await t("-- status")).said.args.file, "status");
  assert.equal((await t("stauts now")).error, 'unknown command "stauts"; did you mean status?');
  assert.equal((await t("a b")).error, 'unexpected argument "b"');
});

test("with no default command, a leading -- changes nothing", async () => {
  assert.deepEqual((await tool([echo("go", "go <x>", { aliases: ["g"] })])("-- g -x")).said.args, {
    go: true,
    x: "-x",
  });
});

test("a tool of one command has that command's help, and help is a word like any other", async () => {
  const only = echo("grep", "<word>");
  assert.equal((await tool([only])("--help")).stdout, only.usage);
  assert.equal((await tool([only])("help")).said.args.word, "help");
  assert.equal(
    (await tool([only], { completion: () => import("docroute/completion") })("help")).said.args.word,
    "help",
  );
});

test("root help has the description, the commands with their summaries, and how to get more", async () => {
  const t = tool([...one, echo("mine", "mine (set|remove)")], { description: "Sail." });
  const stdout = `Sail.

Usage: t <command> [<args>...]

Commands:
  ship  About ship.
  mine  About mine.

Run "t help <command>" for more on a command.
`;
  for (const line of ["--help", "-h", "help"]) assert.deepEqual(await t(line), { code: 0, stdout, stderr: "" });
});

test("a command's help is its text as written", async () => {
  const usage = "\n\tOdd   text.\n\nUsage: t ship new\n       t ship go\n\n\n";
  for (const line of ["ship --help", "help ship", "ship new -h", "help ship new", "ship new extra --help"]) {
    assert.equal((await tool([echo("ship", usage)])(line)).stdout, usage, line);
  }
  assert.equal(
    (await tool([echo("ship", usage)])("ship bogus --help")).error,
    'unknown command "bogus"; expected new or go',
  );
  assert.equal((await tool(one)("help shp")).error, 'unknown command "shp"; did you mean ship?');
});

test("a command named help is the author's", async () => {
  assert.equal((await tool([...one, echo("mine", "help <topic>")])("help ship")).said.label, "mine");
});

test("--version answers only if there is a version", async () => {
  assert.equal((await tool(one, { version: "1.2" })("--version")).stdout, "1.2\n");
  assert.equal((await tool(one, { version: "1.2" })("ship --version")).stdout, "1.2\n");
  assert.equal((await tool(one)("--version")).error, "unknown option --version");
});

test("an input error has one line, the relevant usage, no output and code 2", async () => {
  assert.deepEqual(await tool(one)("ship shoot 1 2"), {
    code: 2,
    stdout: "",
    stderr: 't: unexpected argument "2"\n\nUsage:\n  t ship shoot <x>\n\nRun "t ship shoot --help" for more.\n',
  });
  assert.deepEqual(await tool(one)(""), {
    code: 2,
    stdout: "",
    stderr: 't: missing command: ship\n\nCommands:\n  ship  About ship.\n\nRun "t --help" for more.\n',
  });
});

test("constructor and __proto__ are unknown commands, and escapes never reach the terminal", async () => {
  for (const word of ["constructor", "__proto__", "", "ship new"]) {
    assert.equal((await tool(one)([word])).error.split(";")[0], `unknown command "${word}"`);
  }
  const fail = (make) => ({ usage: "Usage: t fail <x>", handler: ({ x }) => Promise.reject(make(x)) });
  const escape = "\x1b]0;x\x07";
  for (const make of [(x) => new CliError(x), (x) => new Error(x), (x) => x]) {
    for (const line of [[escape], ["fail", escape], ["fail", `--${escape}`], ["help", escape]]) {
      const { stderr } = await tool([fail(make)])(line);
      assert.ok(stderr.includes("\\u001b") && !stderr.includes("\x1b"), stderr);
    }
  }
});

const running = (handler, settings) => tool([defineCommand({ usage: "Usage: t go", handler })], settings)("go");
const throwing = (thrown, settings) => running(() => Promise.reject(thrown), settings);

test("a handler's number is the exit code, and anything else is 0", async () => {
  assert.equal((await running(() => 7)).code, 7);
  assert.equal((await running(() => Promise.resolve(255))).code, 255);
  assert.equal((await running(() => "done")).code, 0);
});

test("an exit code that the system would mangle is an error", async () => {
  for (const code of [300, 256, -1, 1.5, NaN, 2 ** 32]) {
    for (const result of [await running(() => code), await throwing(new CliError("x", { exitCode: code }))]) {
      assert.deepEqual([result.code, result.error], [
        1,
        `an exit code must be a whole number from 0 to 255, not ${code}`,
      ]);
    }
  }
});

test("a CliError is one line", async () => {
  assert.deepEqual(await throwing(new CliError("no\nberth")), { code: 1, stdout: "", stderr: "t: no\\nberth\n" });
  assert.equal((await throwing(new CliError("no", { exitCode: 9 }))).code, 9);
});

test("anything else that is thrown comes with its stack and its causes", async () => {
  const { code, stderr } = await throwing(new TypeError("outer", { cause: new Error("inner") }));
  assert.equal(code, 1);
  assert.match(stderr, /^t: outer\nTypeError: outer\n +at [^]*Caused by: Error: inner\n +at /);
  const loop = { big: 1n };
  for (const [thrown, line] of [["oops", "oops"], [undefined, "undefined"], [{ a: 1 }, '{"a":1}'], [loop, "object"]]) {
    assert.deepEqual(await throwing(thrown), { code: 1, stdout: "", stderr: `t: uncaught ${line}\n` });
  }
});

test("each hook replaces its default, gets the context, and may return an exit code", async () => {
  const t = tool(one, {
    version: "1",
    onHelp: ({ help }, { stderr, command }) => stderr.write(`${command} ${help.length}`),
    onVersion: ({ version }, { stdout }) => Promise.resolve(stdout.write(`v${version}`)).then(() => 4),
    onError: ({ kind, code, word }, { stdout }) => stdout.write(`${kind} ${code} ${word}`),
  });
  assert.deepEqual(await t("ship -h"), { code: 0, stdout: "", stderr: `ship ${one[0].usage.length}` });
  assert.deepEqual(await t("--version"), { code: 4, stdout: "v1", stderr: "" });
  assert.deepEqual(await t("fly"), { code: 2, stdout: "input unknown-command fly", stderr: "" });
  const cause = new Error("x");
  assert.equal(
    (await throwing(cause, { onError: (error) => error.kind === "handler" && error.cause === cause ? 0 : 5 })).code,
    0,
  );
});

test("a hook that throws is reported, and so is the error that it was given", async () => {
  const broken = () => Promise.reject(new Error("hook broke"));
  const help = await tool(one, { onHelp: broken })("-h");
  assert.deepEqual([help.code, help.error], [1, "hook broke"]);
  const { code, stderr } = await tool(one, { onError: broken })("fly");
  assert.equal(code, 1);
  assert.match(stderr, /unknown command "fly"[^]*hook broke/);
});

test("a module may have its command as its default export", async () => {
  assert.equal((await tool([{ default: echo("go", "go") }])("go")).said.label, "go");
});

test("a malformed command is refused by name", () => {
  const refuses = (commands, message) =>
    assert.throws(() => createRouter({ name: "t", commands }), (error) => {
      assert.ok(error instanceof UsageSyntaxError);
      assert.match(error.message, message);
      return true;
    });
  refuses([{ usage: "Usage: t ship new" }], /^command "ship new" has no handler function$/);
  refuses([...one, { name: "mine", handler() {} }], /^commands\[1\] \("mine"\) has no usage text$/);
  refuses([undefined], /^commands\[0\] has no usage text$/);
  refuses([{ name: "mine", load: "./mine.ts" }], /"mine"\) needs a name and a load function/);
  refuses([echo("x", "go [")], /^line 4, column 8/);
  refuses(undefined, /list of commands/);
});

test("a text may give -h and --version its own meaning, whatever its siblings do", async () => {
  const connect = "Usage: t db <n> connect [-h <host>] [--version=<v>]\n\n-h, --host=<host>  Where.";
  const t = tool([echo("drop", "db <n> drop"), echo("connect", connect)], { version: "1" });
  const { host, version } = (await t("db x connect -h here --version 3")).said.args;
  assert.deepEqual([host, version], ["here", "3"]);
  assert.match((await t("db x drop -h")).stdout, /^About drop/);
});

test("a bad choice does not run another command", async () => {
  const t = tool([echo("rm", "Usage: t rm --m=<m>\n\n--m=<m>  [choices: a b]"), echo("cat", "[--m=<m>] <file>...")]);
  assert.equal((await t("rm --m=z")).error, '--m must be a or b, not "z"');
});

test("a command's flags and valued options may be mixed among its words", async () => {
  const t = tool([echo("add", "remote add [-f] [--name=<n>]")]);
  for (const line of ["-f remote --name x add", "--name x remote -f add"]) {
    assert.equal((await t(line)).said.args.name, "x");
  }
});

test("global options may not have a usage section", () => {
  assert.throws(() => tool(one, { options: "Usage: t [options] <command>\n\n-v" }), /descriptions only/);
});

test("an error with no message is named", async () => {
  assert.equal((await throwing(new RangeError())).error, "uncaught RangeError");
});

test("a handler does not run before the file that starts it has ended", async () => {
  const code = createRouter({ name: "t", commands: [{ usage: "Usage: t", handler: () => declaredBelow }] }).run([]);
  const declaredBelow = 7;
  assert.equal(await code, 7);
});

test("middleware may assign env and stdin", async () => {
  const middleware = [(context, next) => (Object.assign(context, { env: { A: "3" }, stdin: "four" }), next())];
  const handler = (_, { env, stdin }) => Number(env.A) + stdin.length;
  assert.equal(await createRouter({ name: "t", middleware, commands: [{ usage: "Usage: t", handler }] }).run([]), 7);
});

test("each run sees the process.env of its time", { skip: "Deno" in globalThis }, async () => {
  const router = createRouter({ name: "t", commands: [{ usage: "Usage: t", handler: (_, { env }) => Number(env.A) }] });
  const original = process.env;
  try {
    for (const code of [3, 4]) {
      process.env = { A: `${code}` };
      assert.equal(await router.run([]), code);
    }
  } finally {
    process.env = original;
  }
});

test("help and the version end with 0, unless a hook returns a code", async () => {
  assert.deepEqual(await tool(one, { version: "1" })("--version"), { code: 0, stdout: "1\n", stderr: "" });
  for (const [hook, line] of [["onHelp", "--help"], ["onVersion", "--version"]]) {
    for (const [returned, code] of [[undefined, 0], [0, 0], [3, 3]]) {
      assert.equal((await tool(one, { version: "1", [hook]: () => returned })(line)).code, code, hook);
    }
  }
});

test("the error for a faulty text says whose text it is", async () => {
  const lastLineFor = (settings) => {
    try {
      createRouter({ name: "t", commands: [], ...settings });
    } catch (error) {
      assert.ok(error instanceof UsageSyntaxError);
      return error.message.split("\n").at(-1);
    }
  };
  const handler = () => {};
  const faulty = { usage: "Sail.\r\n\r\nUsage:\r\n  t ship new\r\n  t ship [go\r\n", handler };
  assert.equal(lastLineFor({ commands: [echo("a", "a"), faulty] }), 'in the text of commands[1]: "t ship new"');
  assert.equal(lastLineFor({ commands: [{ usage: "\nSail.\nt go", handler }] }), 'in the text of commands[0]: "Sail."');
  const options = "--n=<n>  [type: integer] [default: x]";
  assert.equal(lastLineFor({ options }), "in the options of the router");
  assert.equal(lastLineFor({ plugins: [{ name: "p", options }] }), 'in the options of the plugin "p"');
  const { stderr } = await tool([{ name: "ship", load: () => faulty }])("ship new");
  assert.match(stderr, /^t: cannot load command "ship": line 5, column 10: /);
});

test("an option whose name starts that of a global secret hides no word", async () => {
  const t = tool([echo("go", "Usage: t go --to=<t> [--n=<n>]\n\n--n=<n>  [type: integer]")], {
    options: "--token=<t>  [secret]",
  });
  assert.match((await t("go --to x --n y")).stderr, /not "y"/);
  assert.doesNotMatch((await t("go --to x --tok half rest")).stderr, /half|rest/);
});
