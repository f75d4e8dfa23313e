import assert from "node:assert/strict";
import { test } from "node:test";
import { completeWord } from "docroute/plugin";
import { z } from "zod";
import { echo, tool } from "../../support/router.ts";
import { tabs } from "../../support/tabs.ts";

const usage = `Usage:
  t copy [options] [--] <from>... <to>
  t ship new <name>
  t ship <name> move <x> [--speed=<kn>]

  -n <count>  [type: integer] [default: 1]
  --soil=<s>  [choices: clay sand] [env: SOIL]
  --tag=<t>
  -f
`;

/** What the completer of `key` sees after a line, without what is absent, off or empty. */
async function argsFor(key, line, env = {}) {
  let seen;
  const complete = { [key]: (_, { args }) => (seen = args, []) };
  const t = tool([echo("a", usage, { complete })], { completion: () => import("docroute/completion") });
  await t(["completion", "__reply2", "fish", `t ${line}`], { env });
  return Object.fromEntries(Object.entries(seen).filter(([, value]) => value && value.length !== 0));
}

for (
  const [key, line, expected] of [
    ["from", "copy ", { copy: true, n: 1 }],
    ["from", "copy a 'b c' d", { copy: true, from: ["a", "b c"], n: 1 }],
    ["to", "copy -fn3 a --soil clay b ", { copy: true, from: ["a", "b"], f: true, n: 3, soil: "clay" }],
    ["to", "copy -- -a ", { copy: true, "--": true, from: ["-a"], n: 1 }],
    ["tag", "copy a -n x --soil=mud --tag ", { copy: true, from: ["a"] }],
    ["tag", "copy a --tag=unfinished", { copy: true, from: ["a"], n: 1 }],
    ["name", "ship new ", { ship: true, new: true, n: 1 }],
    ["x", "ship new move ", { ship: true, name: "new", move: true, n: 1 }],
    ["speed", "ship new --speed ", { ship: true, name: "new", n: 1 }],
  ]
) {
  test(`after ${line}, the completer of ${key} sees the arguments so far`, async () => {
    assert.deepEqual(await argsFor(key, line), expected);
  });
}

test("a completer's arguments have the variables' values", async () => {
  assert.equal((await argsFor("from", "copy ", { SOIL: "sand" })).soil, "sand");
  assert.equal((await argsFor("from", "copy --soil clay ", { SOIL: "sand" })).soil, "clay");
});

test("a group's completer runs though its option is required, and sees the group's and the command's words", async () => {
  const complete = { project: (_, { args }) => [`${args.zone}-${args.box}`] };
  const commands = [echo("logs", "stack logs <box>"), echo("up", "stack up [--project=<name>]")];
  const byText = { usage: "Usage: t stack --project=<name> [--zone=<z>] <command>", complete };
  const bySchema = {
    usage: "Usage: t stack [--project=<name>] [--zone=<z>] <command>",
    schema: { project: z.string(), zone: z.string().max(2).optional() },
    complete,
  };
  for (const group of [byText, bySchema]) {
    const tab = tabs([group, ...commands]);
    assert.equal(await tab("stack --zone eu --project "), "eu-undefined");
    assert.equal(await tab("stack --zone eu logs web --project "), "eu-web");
    assert.equal(await tab("stack --zone eu up --project="), "--project=eu-undefined");
  }
  assert.equal(await tabs([bySchema, ...commands])("stack --zone mars --project "), "");
});

test("an offer says where the value starts, and which words are to be continued", async () => {
  const complete = { set: () => [{ value: "key=", space: false }, "all"] };
  const offerFor = async (word) => {
    const takeOver = async (run) => (run.context.stdout.write(JSON.stringify(await completeWord(run, [], word))), 0);
    const t = tool([echo("a", "[--set=<s>] [--out=<o>] [--log[=<l>]]", { complete })], {
      plugins: [{ name: "p", takeOver }],
    });
    return (await t("")).said;
  };
  assert.deepEqual(await offerFor("--set="), {
    suggestions: [{ value: "--set=all" }, { value: "--set=key=", space: false }],
    prefix: "--set=",
    awaitsWord: true,
  });
  assert.deepEqual((await offerFor("--l")).suggestions, [{ value: "--log", space: false }]);
  assert.deepEqual((await offerFor("--o")).suggestions, [{ value: "--out" }]);
  assert.deepEqual(await offerFor("--out=a"), { suggestions: [], paths: "files", prefix: "--out=", awaitsWord: true });
});

test("the router's completers serve its own options, before and after a command", async () => {
  const tab = tabs([echo("go", "go <place>"), echo("stay", "stay [--profile=<name>]")], {
    options: "--profile=<name>\n--zone=<z>  [default: eu]",
    schema: { profile: z.string() },
    plugins: [{ name: "p", options: "--theme=<t>" }],
    complete: { profile: (_, { args, globals }) => [`${globals.zone}-${args.place ?? "any"}`], theme: () => ["no"] },
  });
  assert.equal(await tab("--profile "), "eu-any");
  assert.equal(await tab("--zone us go home --profile=u"), "--profile=us-home");
  assert.equal(await tab("stay --profile "), "eu-any");
  assert.equal(await tab("--theme "), "<files>");
});

test("Tab follows the tags of a value", async () => {
  const text = `Usage: t go [options] [<kinds>]

  <kinds>  [separator: ,] [choices: x y z]
  --kind=<k>  [separator: ,] [choices: x y z]
  --host=<h>  [separator: ,]
  --set=<p>  [format: key=value] [choices: on off]
  --wait=<file>  [format: duration]
  --in=<x>  [format: directory]
  --out=<dir>  [format: file]
  --at <a> <b> <c>  [words: 3] [choices: up down]`;
  const tab = tabs([echo("go", text, { complete: { host: (word) => [`${word}1`] } })]);
  const expected = {
    "--kind y,": "y,x y,z",
    "--kind=x,z,": "--kind=x,z,y",
    "z,x": "z,x",
    "--host a,b": "a,b1",
    "--set ": "",
    "--set a=o": "a=off a=on",
    "--wait ": "",
    "--in ": "<folders>",
    "--out ": "<files>",
    "--at ": "down up",
    "--at up u": "up",
    "--at up up d": "down",
    "--at up up up ": "x y z",
  };
  for (const [line, offer] of Object.entries(expected)) assert.equal(await tab(`go ${line}`), offer, line);
});

test("a description at Tab does not show [secret]", async () => {
  const t = tool([echo("go", "Usage: t go [options]\n\n--key=<k>  The key [secret].")], {
    completion: () => import("docroute/completion"),
  });
  assert.match((await t(["completion", "__reply2", "fish", "t go --k"])).stdout, /--key\tThe key\.\0/);
});
