// Lists, maps, durations, sizes, paths and tuples, in schemas and in calls.
import assert from "node:assert/strict";
import { test } from "node:test";
import { createRouter } from "docroute";
import { config } from "docroute/config";
import { mcp } from "docroute/mcp";
import { withAgent } from "../../support/agent.ts";
import { echo } from "../../support/router.ts";

const OPTIONS = `
  --tag=<t>          [separator: ,] [default: a,b] [env: TAG, TAGS]
  --region=<r>       [separator: ,] [choices: eu us]
  --id=<n>           [separator: -] [type: integer] [range: ..9]
  --label=<pair>     [format: key=value] [separator: ,] [default: a=1]
  --weight=<pair>    [format: key=value] [type: integer] [default: a=1 b=2]
  --wait=<time>      [format: duration] [default: 30s]
  --nap=<time>       [format: duration] [range: 1m..1h]
  --max=<size>       [format: size]
  --api=<url>        [format: url]
  --out=<path>       [format: path]
  --in=<file>        [format: file] [separator: ,]
  --at <x> <y>       [words: 2] [type: number] [default: 1 2]
  -p <a> <b>         [words: 2]
  --set <k> <v>...   [words: 2] [default: a b c d]
  --inspect[=<port>]  [preset: 9229] [type: integer]
  --key=<pair>       [format: key=value] [type: integer] [secret] [env: KEY]
  -q, --quiet`;

const AWKWARD = ["prune", "help", "mcp", "--help", "-h", "--version", "--", "-", "", "-1", "-q", "--qui", "--at", "-x"]
  .concat("a b", " a", "a,b", ",", "=", "é\n");

/** `said` is what an `echo` command printed, and `refusal` the text of an error result. */
function serving(commands, settings, body, options = {}) {
  const plugins = [...settings.plugins ?? [], mcp()];
  return withAgent(createRouter({ name: "t", version: "1", commands, ...settings, plugins }), (agent) => {
    const textOf = async (wantsError, name, values) => {
      const { isError, texts } = await agent.call(name, values);
      assert.equal(isError, wantsError, `${name} ${JSON.stringify(values)}: ${texts}`);
      return texts.join("\n");
    };
    return body({
      ...agent,
      said: async (name, values) => JSON.parse(await textOf(false, name, values)),
      refusal: (name, values) => textOf(true, name, values),
    });
  }, options);
}

for (const owners of ["command", "group", "router", "command group router"]) {
  /** `check` holds `args` and `globals` to what it expects, and `refusal` gives the first line of an error. */
  const servingOptions = (body, options = { files: {} }) => {
    const textOf = (owner, line) => `Usage: t ${line}\n\n${owners.includes(owner) ? `Options:${OPTIONS}` : ""}`;
    const commands = [
      { usage: textOf("group", "app [options] <command>") },
      echo("up", textOf("command", "app up [options]")),
      echo("prune", "app up prune"),
    ];
    const plugins = [config({ files: ["t.json"] })];
    return serving(commands, { options: owners.includes("router") ? OPTIONS : undefined, plugins }, (agent) =>
      body({
        properties: agent.tools.app_up.inputSchema.properties,
        refusal: async (values) => (await agent.refusal("app_up", values)).split("\n")[0].replace(/^t: /, ""),
        async check(values, expected = values) {
          const { label, args, globals } = await agent.said("app_up", values);
          assert.equal(label, "up");
          if (owners.includes("command")) assert.deepEqual(args, { ...args, ...expected });
          if (owners !== "command") assert.deepEqual(globals, { ...globals, ...expected });
        },
      }), options);
  };

  test(`a schema says what each tag takes, for options of: ${owners}`, () =>
    servingOptions(({ properties }) => {
      const string = { type: "string" };
      const pairOf = (items) => ({ type: "array", items, minItems: 2, maxItems: 2 });
      const shapes = Object.entries(properties).map(([key, { description: _, ...shape }]) => [key, shape]);
      assert.deepEqual(Object.fromEntries(shapes), {
        tag: { type: "array", items: string, default: ["a", "b"] },
        region: { type: "array", items: { type: "string", enum: ["eu", "us"] } },
        id: { type: "array", items: { type: "integer", maximum: 9 } },
        label: { type: "object", additionalProperties: string, default: { a: "1" } },
        weight: { type: "object", additionalProperties: { type: "integer" }, default: { a: 1, b: 2 } },
        wait: { type: "string", default: "30s" },
        nap: string,
        max: string,
        api: string,
        out: string,
        in: { type: "array", items: string },
        at: { ...pairOf({ type: "number" }), default: [1, 2] },
        p: pairOf(string),
        set: { type: "array", items: pairOf(string), default: [["a", "b"], ["c", "d"]] },
        inspect: { type: "integer" },
        inspectWithoutValue: { type: "boolean" },
        quiet: { type: "boolean" },
      });
      for (
        const [key, ending] of Object.entries({
          label: 'Give the pairs as an object, such as {"key": "value"}.',
          weight: 'Give the pairs as an object, such as {"key": 1}.',
          wait: "Give a duration such as 30s or 1h30m.",
          nap: "Give a duration from 1m to 1h.",
          max: "Give a size such as 512, 10kB or 4MiB.",
          api: "Give a URL such as https://example.com.",
          in: "Give each as the path of a file that exists.",
          inspectWithoutValue: "Gives --inspect without a value, which means 9229.",
        })
      ) assert.equal(properties[key].description.slice(-ending.length), ending);
    }));

  test(`a call's values are converted, for options of: ${owners}`, () =>
    servingOptions(async ({ check, properties }) => {
      await check({ region: ["us", "eu"], id: [1, 2], weight: { x: -3 }, api: "https://a.test", at: [-1.5, -2] });
      await check({ id: [-1, 2], label: { a: "x=y", b: "" }, inspect: 1 });
      await check(JSON.parse('{"label": {"__proto__": "x"}, "weight": {"__proto__": 1, "constructor": 2}}'));
      await check({ wait: "1h30m", max: "4MiB" }, { wait: 5400000, max: 4194304 });
      await check({ max: 512, wait: 0 });
      await check({ out: "~/x", in: ["~/notes"] }, { out: "/home/me/x", in: ["/home/me/notes"] });
      await check({ inspectWithoutValue: true }, { inspect: 9229 });
      const defaults = Object.fromEntries(Object.entries(properties).map(([key, schema]) => [key, schema.default]));
      const converted = { tag: ["a", "b"], label: { a: "1" }, weight: { a: 1, b: 2 }, wait: 30000, at: [1, 2] };
      for (const values of [{}, defaults]) await check(values, converted);
    }, { env: { HOME: "/home/me" }, files: { "/home/me/notes": "" } }));

  test(`items and words arrive unchanged, for options of: ${owners}`, () =>
    servingOptions(async ({ check }) => {
      for (const word of AWKWARD) {
        await check({ tag: [word, "x", word], label: { k: word }, quiet: false });
        await check({ p: [word, "x"], quiet: false });
        await check({ p: ["x", word], set: [["x", "y"], [word, word]], quiet: false });
      }
      await check({ label: { " a,b": "c" } });
    }, { env: { TAGS: "env" }, files: { "t.json": '{"set": [["f", "g"]], "label": {"f": "g"}}' } }));

  test(`{} and [] win over a variable, a file and a default, for options of: ${owners}`, async () => {
    const files = { "t.json": '{"label": {"f": "g"}, "set": [["f", "g"]]}' };
    await servingOptions(async ({ check }) => {
      await check({}, { tag: ["e", "f"], label: { f: "g" }, set: [["f", "g"]] });
      await check({ tag: [], label: {}, weight: {}, set: [] });
    }, { env: { TAGS: "e,f" }, files });
  });

  test(`a wrong value is refused, for options of: ${owners}`, () =>
    servingOptions(async ({ refusal }) => {
      for (
        const [values, message] of [
          [{ tag: "a,b" }, '"tag" takes a list'],
          [{ region: ["eu", "mars"] }, '--region must be eu or us, not "mars"'],
          [{ region: ["eu,us"] }, '--region (from the call) must be eu or us, not "eu,us"'],
          [{ label: ["a=1"] }, '"label" takes an object'],
          [{ label: { "a=b": "c" } }, '"label" cannot take the key "a=b": a key cannot be empty or hold "="'],
          [{ label: { "": "c" } }, '"label" cannot take the key "": a key cannot be empty or hold "="'],
          [{ label: { a: null } }, '"label.a" takes a string'],
          [{ weight: { a: "1" } }, '"weight.a" takes a number'],
          [{ wait: 30 }, '--wait must be a duration such as 30s or 1h30m, not "30"'],
          [{ nap: "2h" }, '--nap must be a duration from 1m to 1h, not "2h"'],
          [{ max: -1 }, '--max must be a size such as 512, 10kB or 4MiB, not "-1"'],
          [{ api: "a.test" }, '--api must be a URL such as https://example.com, not "a.test"'],
          [{ in: ["absent"] }, '--in must be a file, but "absent" does not exist'],
          [{ in: ["ab,sent"] }, '--in (from the call) must be a file, but "ab,sent" does not exist'],
          [{ at: [1] }, '"at" takes a list of 2 values'],
          [{ at: [] }, '"at" takes a list of 2 values'],
          [{ at: [1, [2]] }, '"at" takes a number'],
          [{ set: ["a", "b"] }, '"set" takes a list of lists of 2 values'],
          [{ set: [["a"], ["b", "c", "d"]] }, '"set" takes a list of lists of 2 values'],
          [{ key: { a: "hunter2" } }, 'unknown input "key"'],
        ]
      ) assert.equal(await refusal(values), message);
    }));

  test(`a secret is in no message, for options of: ${owners}`, () =>
    servingOptions(async ({ refusal }) => {
      const message = await refusal({});
      assert.match(message, /must be key=value, where the value is a whole number/);
      assert.doesNotMatch(message, /hunter2/);
    }, { env: { KEY: "a=hunter2" }, files: {} }));
}

test("arguments take lists, maps and tuples", () => {
  const described = `

Arguments:
  <tags>   [separator: ,]
  <path>   [separator: ::]
  <pair>   [format: key=value]
  <pairs>  [format: key=value] [separator: ,]
  <from>   [words: 2] [default: 0 0]
  <to>     [words: 2]
  <time>   [format: duration]`;
  const lines = "one <tags>; many <tags>...; gap [<tags>] [<time>]; use <path>; put <pair>; all [<pairs>]; " +
    "move [<from>] [<time>]; line <to>...; two <to> <to>; pick (<tags> | --all)";
  const commands = lines.split("; ").map((line) => echo(line, line + described));
  return serving(commands, { options: "-q" }, async ({ tools, said, refusal }) => {
    const shapeOf = (name, key) => ({ ...tools[name].inputSchema.properties[key], description: undefined });
    const list = { type: "array", items: { type: "string" }, description: undefined };
    const tuple = { type: "array", items: { type: "string" }, minItems: 2, maxItems: 2 };
    assert.deepEqual(shapeOf("one", "tags"), { ...list, minItems: 1 });
    assert.deepEqual(shapeOf("move", "from"), { ...list, ...tuple, default: ["0", "0"] });
    assert.deepEqual(shapeOf("two", "to"), { ...list, items: tuple, minItems: 1, maxItems: 2 });
    assert.match(tools.put.inputSchema.properties.pair.description, /At most 1\.$/);

    const check = async (name, values, expected = values) =>
      assert.deepEqual((await said(name, values)).args, { [name]: true, ...expected });
    for (const name of ["one", "many"]) await check(name, { tags: ["--help", "a b", "-q"] });
    await check("gap", { tags: [], time: "1s" }, { tags: [], time: 1000 });
    await check("put", { pair: { "-q": "a,b" } });
    await check("all", JSON.parse('{"pairs": {"__proto__": "a", "b": "c"}}'));
    await check("all", { pairs: {} });
    await check("move", { time: "1s" }, { from: ["0", "0"], time: 1000 });
    for (const word of AWKWARD) {
      await check("move", { from: [word, word] });
      for (const name of ["line", "two"]) await check(name, { to: [["a", word], [word, "b"]] });
    }

    for (const item of ["a,b", "", " a", "a\n"]) {
      for (const name of ["one", "many"]) {
        assert.equal(
          await refusal(name, { tags: ["x", item, "y"] }),
          `"tags" cannot take ${JSON.stringify(item)}: an item cannot be empty, have spaces around it, or hold ","`,
        );
      }
    }
    assert.match(await refusal("use", { path: ["a:", "b"] }), /^"path" cannot take "a:"/);
    assert.match(await refusal("all", { pairs: { a: "b,c=d" } }), /^"pairs" cannot take "a=b,c=d"/);
    assert.equal(await refusal("put", { pair: { a: "1", b: "2" } }), '"pair" takes at most 1');
    assert.equal(await refusal("two", { to: Array(3).fill(["a", "b"]) }), '"to" takes at most 2');
    assert.equal(await refusal("one", { tags: [] }), 'missing "tags"');
    assert.match(await refusal("pick", { tags: [] }), /^no command line has exactly these values/);
  });
});

test("a tuple's words stay values for a default command, a wrapper and a line that needs them", () => {
  const described = "\n\nOptions:\n  --pair <a> <b>  [words: 2]";
  const commands = [
    echo("default", `[--pair <a> <b>] [<file>]${described}`),
    echo("need", `need --pair <a> <b> <file>${described}`),
    echo("run", `run [--pair <a> <b>] <file>${described}`, { optionsFirst: true }),
    echo("fmt", `fmt [--pair <a> <b>] <file>${described}`, { passThrough: true }),
    echo("prune", "prune"),
  ];
  const takenOver = new Set();
  const other = { name: "other", takeOver: ({ command, rest }) => void takenOver.add(command[0] ?? rest[0]?.word) };
  return serving(commands, { options: "-q\n-1", plugins: [other] }, async ({ said }) => {
    takenOver.clear();
    for (const word of [...AWKWARD, "fmt", "run"]) {
      for (const name of ["t", "need", "run", "fmt"]) {
        const { args, globals } = await said(name, { pair: [word, word], file: "f" });
        assert.deepEqual([args.pair, args.file, globals], [[word, word], "f", { q: false, 1: false }], name);
      }
    }
    assert.deepEqual([...takenOver], ["--", "need", "run", "fmt"]);
  });
});

test("a value that has no words is never dropped, and no other line runs without it", () => {
  const described =
    "\n\nOptions:\n  --only=<o>  [separator: ,]\n  --pair <a> <b>  [words: 2]\n  --ink[=<i>]  [separator: ,]";
  const commands = [
    echo("wipe", `wipe --only=<o>; wipe --pair <a> <b>; wipe${described}`),
    echo("paint", `paint [--ink[=<i>]]${described}`),
    { usage: `Usage: t app [--all | --only=<o>] <command>${described}` },
    echo("up", "app up"),
  ];
  return serving(commands, {}, async ({ said, refusal }) => {
    assert.deepEqual((await said("wipe_only", { only: ["a", "b"] })).args.only, ["a", "b"]);
    assert.deepEqual((await said("wipe_pair", { pair: ["--help", "-1"] })).args.pair, ["--help", "-1"]);
    assert.match(
      await refusal("wipe_only", { only: ["a,b"] }),
      /^not run: no command line keeps "only" as it is given/,
    );
    assert.match(await refusal("wipe_pair", { pair: ["a", "--help"] }), /^not run: no command line keeps "pair"/);
    assert.match(await refusal("app_up", { only: ["a,b"], all: true }), /^not run: no command line keeps "only"/);
    assert.deepEqual((await said("paint", { ink: ["a"], inkWithoutValue: true })).args.ink, ["a", true]);
    assert.match(await refusal("paint", { ink: ["a,b"], inkWithoutValue: true }), /^"ink" cannot take "a,b"/);
  });
});

test("declarations with different word counts are two options", () => {
  const commands = [echo("go", "go [options]\n\nOptions:\n  --at <x> <y> <z>  [words: 3]")];
  return serving(commands, { options: "--at <x> <y>  [words: 2]" }, async ({ tools, said }) => {
    const { at, globalAt } = tools.go.inputSchema.properties;
    assert.deepEqual([at.maxItems, globalAt.maxItems], [3, 2]);
    for (const word of ["b", "go", "--at"]) {
      const { args, globals } = await said("go", { at: ["1", word, "3"], globalAt: ["a", word] });
      assert.deepEqual([args.at, globals.at], [["1", word, "3"], ["a", word]]);
    }
  });
});

test("lists and tuples that are typed with mcp hold for every call", () => {
  const options = "--at <x> <y>  [words: 2]\n--set <k> <v>...  [words: 2] [hidden]\n--tag=<t>  [separator: ,]";
  const plugins = [{ name: "other", options: "--size <w> <h>  [words: 2]" }];
  return serving([echo("go", "go")], { options, plugins }, async ({ said }) => {
    const expected = { at: ["1", "-2"], set: [["a", "b"], ["c", "go"]], tag: ["a", "b"], size: ["3", "4"] };
    assert.deepEqual((await said("go")).globals, expected);
  }, { argv: "--at 1 -2 --set a b --set c go --tag a,b --size 3 4 mcp".split(" ") });
});

test("a list may have 100,000 items", { timeout: 60_000 }, () => {
  const usage = "Usage: t go [--tag=<t>] [<id>]\n\nOptions:\n  --tag=<t>  [separator: ,]\n  <id>  [separator: ,]";
  const handler = ({ tag, id }, { stdout }) => stdout.write(JSON.stringify([tag.length, id.length]));
  const items = Array.from({ length: 100_000 }, (_, index) => `${index}`);
  return serving([{ usage, handler }], {}, async ({ said }) => {
    assert.deepEqual(await said("go", { tag: items, id: items }), [100_000, 100_000]);
  });
});
