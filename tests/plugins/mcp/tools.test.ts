// Which tools a server lists, and their schemas.
import assert from "node:assert/strict";
import { test } from "node:test";
import { createRouter } from "docroute";
import { completion } from "docroute/completion";
import { mcp } from "docroute/mcp";
import { withAgent } from "../../support/agent.ts";
import { echo, lazy, tool } from "../../support/router.ts";

const toolsOf = (commands, settings = {}, rest = {}) =>
  withAgent(
    createRouter({ name: "t", commands, ...rest, plugins: [...rest.plugins ?? [], mcp(settings)] }),
    ({ tools }) => tools,
  );
const keysOf = ({ inputSchema }) => Object.keys(inputSchema.properties);

test("a schema has the descriptions, types, choices and defaults of the text", async () => {
  const { dig } = await toolsOf([echo(
    "dig",
    `Dig a hole.

Usage: t dig [options] [-v...] <site>... --token=<t> --by=<who>

Options:
  --max-depth=<n>  Depth [type: integer] [range: 1..9] [default: 2].
  --soil=<s>...    [choices: clay sand] [default: clay sand]
  --ink[=<tone>]   [choices: dark]
  --[no-]fill      [default: yes]
  --token=<t>      [secret] [env: TOKEN]
  --by=<who>       [env: WHO]
  --site=<s>       [hidden]
  -h, --help       Show this.
`,
  )]);
  assert.equal(dig.description, "Dig a hole.\n\nUsage: t dig [options] [-v...] <site>... --token=<t> --by=<who>");
  assert.deepEqual(dig.inputSchema, {
    type: "object",
    properties: {
      maxDepth: {
        type: "integer",
        minimum: 1,
        maximum: 9,
        default: 2,
        description: "Depth [type: integer] [range: 1..9] [default: 2].",
      },
      soil: {
        type: "array",
        items: { type: "string", enum: ["clay", "sand"] },
        default: ["clay", "sand"],
        description: "[choices: clay sand] [default: clay sand]",
      },
      ink: { type: "string", enum: ["dark"], description: "[choices: dark]" },
      inkWithoutValue: { type: "boolean", description: "Gives --ink without a value." },
      fill: { type: "boolean", default: true, description: "[default: yes]" },
      v: { type: "integer", minimum: 0 },
      argSite: { type: "array", items: { type: "string" }, minItems: 1 },
      by: { type: "string", description: "[env: WHO]" },
    },
    required: ["argSite"],
    additionalProperties: false,
  });
});

test("each line is one tool with a valid name of its own, and alternatives stay flat", async () => {
  const long = "x".repeat(70);
  const tools = await toolsOf([
    echo("ship", "ship new <name>; ship <name> move; mine (set|remove) <x> [--moored|--drifting]"),
    echo("branch", "branch; branch <name>; branch --delete <name>; branch [--all] [<a>] [<b>]"),
    echo("others", `branch_name; db:up; größe; ${long}a; ${long}b`),
    echo("default", "<file>"),
  ]);
  assert.deepEqual(Object.keys(tools), [
    ...["ship_new", "ship_move", "mine", "branch", "branch_name_2", "branch_delete", "branch_2", "branch_name"],
    ...["db_up", "gr_e", long.slice(0, 64), `${long.slice(0, 62)}_2`, "t"],
  ]);
  assert.deepEqual(keysOf(tools.mine), ["set", "remove", "x", "moored", "drifting"]);
  assert.deepEqual(tools.mine.inputSchema.required, ["x"]);
  assert.doesNotMatch(JSON.stringify(tools), /oneOf|anyOf/);
  assert.deepEqual(keysOf(tools.branch_delete), ["name"]);
});

test("only names and schemas that model vendors accept are listed, and a call may use the flat names too", () => {
  const long = "x".repeat(70);
  const usage = `Usage: t 2fa [options] --mode[=<m>] [--tag[=<t>]...] [<名前>] [<场所>] [<cafe>]

Options:
  --café=<c>
  --${long}a
  --${long}b
  --level=<n>  [type: integer] [choices: 1 2]
  --mode[=<m>]
  --mode-without-value`;
  const commands = [echo("2fa", usage), echo("long", `1${long}; 1${long.slice(0, 62)}y`)];
  return withAgent(createRouter({ name: "t", commands, plugins: [mcp()] }), async ({ tools, call }) => {
    assert.deepEqual(Object.keys(tools), ["_2fa", `_1${long.slice(0, 62)}`, `_1${long.slice(0, 60)}_2`]);
    assert.deepEqual(keysOf(tools._2fa), [
      ...["cafe_2", long.slice(0, 64), `${long.slice(0, 62)}_2`, "level", "modeWithoutValue"],
      ...["mode", "modeWithoutValue_2", "tag", "tagWithoutValue", "argument", "argument_2", "cafe"],
    ]);
    const { properties, required } = tools._2fa.inputSchema;
    assert.deepEqual(required, []);
    assert.deepEqual(properties.level, { type: "integer", description: "[type: integer] [choices: 1 2]" });
    assert.deepEqual(properties.tag, { type: "array", items: { type: "string" } });
    assert.deepEqual(properties.argument, { type: "string", description: "Gives <名前> of the usage line." });

    const flat = { café: "c", [`${long}b`]: true, level: 2, mode: true, tag: ["a", true], 名前: "n" };
    const listed = { cafe_2: "c", [`${long.slice(0, 62)}_2`]: true, level: 2, modeWithoutValue_2: true };
    Object.assign(listed, { tag: ["a"], tagWithoutValue: true, argument: "n" });
    const result = await call("_2fa", listed);
    const { args } = JSON.parse(result.texts[0]);
    assert.deepEqual(args, { ...args, ...flat });
    assert.deepEqual(await call("2fa", flat), result);
    for (
      const [values, error] of [
        [{ modeWithoutValue_2: false }, 'missing "mode" or "modeWithoutValue_2"'],
        [{ mode: "m", modeWithoutValue_2: true }, 'give "mode" or "modeWithoutValue_2", not both'],
        [{ modeWithoutValue_2: "yes" }, '"modeWithoutValue_2" takes a boolean'],
        [{ mode: "m", argument: "a", 名前: "b" }, 'give "argument" or "名前", not both'],
        [{ mode: "m", argument: 1 }, '"argument" takes a string'],
      ]
    ) assert.deepEqual(await call("_2fa", values), { isError: true, texts: [error] });
    assert.equal((await call("_2fa", { mode: "m", level: 3 })).isError, true);
  });
});

test("a broken module stops the server only if it is served", async () => {
  const load = () => Promise.reject(new Error("no driver"));
  const commands = [
    echo("default", "<file>"),
    { name: "db", load },
    lazy("db list", "db list"),
    lazy("typo", "typo (<a>"),
    { name: "cloud", group: true, load },
    echo("up", "cloud up"),
    { usage: "Usage: t stack <command>" },
    { name: "stack down", load },
    echo("ls", "stack ls"),
  ];
  const settings = { commands: ["", "db list", "stack ls"], destructive: ["db drop", "cloud"], exclude: ["--dsn"] };
  const router = createRouter({ name: "t", commands, plugins: [mcp(settings)] });
  await withAgent(router, async ({ tools, call }) => {
    assert.deepEqual(Object.keys(tools), ["t", "db_list", "stack_ls"]);
    for (const name of ["db_list", "stack_ls"]) assert.equal((await call(name)).isError, false);
    for (const file of ["db", "typo", "cloud"]) {
      assert.deepEqual(JSON.parse((await call("t", { file })).texts[0]).args, { file });
    }
  });
  const start = (settings) => tool(commands, { plugins: [mcp(settings)] })("mcp");
  assert.match((await start(settings)).stderr, /^t: mcp: cannot load command "db": no driver\n[^]*exclude has "--dsn"/);
  for (
    const [served, error] of [
      [undefined, '"db": no driver'],
      [["db"], '"db": no driver'],
      [["db drop"], '"db": no driver'],
      [["cloud up"], '"cloud": no driver'],
      [["stack"], '"stack down": no driver'],
      [["stack lss"], 'commands has "stack lss"'],
    ]
  ) {
    const { code, stderr } = await start({ commands: served });
    assert.equal(code, 1);
    assert.match(stderr, new RegExp(`^t: (cannot load command |mcp: )${error}`, "m"));
  }
});

test("requests, hidden things and what plugins add are not served; a deprecated command says so", async () => {
  const extra = { name: "extra", options: "--config=<file>", commands: () => [echo("extra", "extra")] };
  const tools = await toolsOf(
    [
      echo("go", "Usage:\n t go [--help]\n t go --dump\n t -h | --help\n t --version\n t [-h]\n\n--dump  [hidden]"),
      lazy("old", "old", [], { deprecated: "use go" }),
      lazy("inner", "inner", [], { hidden: true }),
    ],
    {},
    { version: "1", plugins: [extra, completion()] },
  );
  assert.deepEqual(Object.keys(tools), ["go", "old"]);
  assert.deepEqual(keysOf(tools.go), []);
  assert.match(tools.old.description, /^Deprecated: use go\n/);
  assert.deepEqual(Object.keys(await toolsOf([echo("go", "go; --version")])), ["go"]);
});

test("a tool takes the inherited options, under keys of their own, but for those that are kept out", async () => {
  const group = { usage: "Usage: t stack --file=<f> [--name=<n>] <command>" };
  const commands = [group, echo("up", "stack up [--quiet] [--force] <name> [--key=<k>]"), echo("go", "go; go --force")];
  const options = "-C <path>\n--quiet\n--name\n--key=<k>  [secret]";
  const tools = await toolsOf(commands, { exclude: ["-C", "--force"] }, { options });
  assert.deepEqual(Object.keys(tools), ["stack_up", "go"]);
  assert.deepEqual(keysOf(tools.stack_up), ["quiet", "name", "file", "stackName", "globalName"]);
  assert.deepEqual(tools.stack_up.inputSchema.required, ["name", "file"]);
  assert.deepEqual(keysOf(tools.go), ["quiet", "name"]);
});

test("the author narrows and marks commands, by their words or their group's", async () => {
  const commands = [
    echo("branch", "branch; branch drop <name>"),
    echo("prune", "branch prune"),
    { usage: "Usage: t stack <command>" },
    echo("up", "stack up"),
    echo("push", "push"),
  ];
  const settings = {
    commands: ["branch", "branch prune", "stack"],
    readOnly: ["branch"],
    destructive: ["branch drop"],
  };
  assert.deepEqual(Object.values(await toolsOf(commands, settings)).map((each) => [each.name, each.annotations]), [
    ["branch", { readOnlyHint: true, destructiveHint: false }],
    ["branch_drop", { readOnlyHint: false, destructiveHint: true }],
    ["branch_prune", undefined],
    ["stack_up", undefined],
  ]);
  assert.deepEqual(await toolsOf(commands, { commands: [] }), {});
});

test("a name in the settings that matches nothing is an error", async () => {
  for (
    const [settings, error] of [
      [{ commands: ["stauts"] }, 'commands has "stauts", which is no command that can be served; did you mean status?'],
      [{ readOnly: ["mcp"] }, 'readOnly has "mcp", which is no command that can be served'],
      [{ destructive: "status" }, "destructive must be a list of names"],
      [{ exclude: ["--gone"] }, 'exclude has "--gone", which is no option that can be served'],
    ]
  ) {
    const result = await tool([echo("status", "status")], { plugins: [mcp(settings)] })("mcp");
    assert.deepEqual([result.code, result.stdout, result.error], [1, "", `mcp: ${error}`]);
  }
});

test("help and mistakes get the usual answers, and the server runs in no middleware", async () => {
  const seen = [];
  const note = (label) => (_, next) => (seen.push(label), next());
  const t = tool([echo("go", "go")], {
    version: "7",
    options: "--jobs=<n>  [type: integer]",
    middleware: [note("author")],
    plugins: [{ name: "other", middleware: note("plugin") }, mcp()],
  });
  for (const line of ["mcp --help", "help mcp"]) assert.match((await t(line)).stdout, /^Usage:\n {2}t mcp$/m);
  assert.equal((await t("mcp --version")).stdout, "7\n");
  assert.match((await t("--help")).stdout, /mcp +Serve the commands to an agent/);
  for (const [line, error] of [["mcp x", /unexpected/], ["mcp --x", /unknown option/], ["mcp --jobs=x", /number/]]) {
    const result = await t(line);
    assert.equal(result.code, 2);
    assert.match(result.error, error);
  }
  for (const line of ["mcp", "--jobs 2 mcp"]) assert.deepEqual(await t(line), { code: 0, stdout: "", stderr: "" });
  assert.deepEqual(seen, []);
});

test("a group that holds only a plugin's commands serves nothing, and stops nothing", async () => {
  const plugins = [{ name: "cache", commands: () => [{ default: echo("clear", "cache clear") }] }];
  const tools = await toolsOf([{ usage: "Usage: t cache <command>" }, echo("go", "go")], {}, { plugins });
  assert.deepEqual(Object.keys(tools), ["go"]);
});
