// A command that returns data, as the official client sees it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { CliError, createRouter } from "docroute";
import { mcp } from "docroute/mcp";
import { dataHandler } from "docroute/output";
import { withAgent } from "../../support/agent.ts";
import { LIST, SHIPS, streamOf } from "../../support/data.ts";
import { echo } from "../../support/router.ts";

const serving = (commands, settings, body) =>
  withAgent(createRouter({ name: "t", commands, plugins: [mcp()], ...settings }), body);

const resultOf = (produce, values = {}) =>
  serving(
    [{ usage: LIST, handler: dataHandler(produce, { render: () => "unused" }) }],
    {},
    ({ client }) => client.callTool({ name: "list", arguments: values }),
  );

test("the data is an object, and the text is its JSON", async () => {
  for (
    const [produce, expected] of [
      [() => ({ at: new Date(0), id: 1n }), { at: "1970-01-01T00:00:00.000Z", id: "1" }],
      [() => SHIPS, { items: SHIPS }],
      [streamOf(SHIPS), { items: SHIPS }],
      [() => [], { items: [] }],
    ]
  ) {
    const { content, structuredContent, isError } = await resultOf(produce);
    assert.deepEqual([isError, structuredContent, JSON.parse(content[0].text)], [false, expected, expected]);
  }
});

test("--json is not listed for a data command, and a call may still give it", async () => {
  const data = { usage: "Usage: t list [--all]", handler: dataHandler(() => SHIPS) };
  const options = "--json[=<fields>]  JSON.";
  const own = { ...data, usage: `Usage: t list [options]\n\n--all  All.\n${options}\n--old  [hidden]` };
  for (
    const [list, settings] of [
      [data, { options }],
      [own, {}],
      [own, { options }],
      [{ name: "list", load: () => Promise.resolve({ default: own }) }, {}],
    ]
  ) {
    await serving([list, echo("other", "other [--json[=<fields>]]")], settings, async ({ client, tools }) => {
      assert.deepEqual(Object.keys(tools.list.inputSchema.properties), ["all"]);
      assert.deepEqual(Object.keys(tools.other.inputSchema.properties), ["json", "jsonWithoutValue"]);
      const call = (name, values) => client.callTool({ name, arguments: values });
      for (const values of [{ json: true }, { json: false }, { jsonWithoutValue: true }]) {
        assert.deepEqual((await call("list", values)).structuredContent, { items: SHIPS });
      }
      assert.deepEqual((await call("list", { json: "size" })).structuredContent, {
        items: [{ size: 300 }, { size: 25 }],
      });
      assert.equal((await call("list", { json: "absent" })).content.at(-1).text, "exit code 2");
      assert.equal((await call("other", {})).structuredContent, undefined);
    });
  }
});

test("a long list and an endless stream keep the whole records that fit the limit", async () => {
  let isClosed = false;
  async function* endless() {
    try {
      for (let n = 0;; n++) yield { n };
    } finally {
      isClosed = true;
    }
  }
  for (const produce of [endless, () => Array.from({ length: 10_000 }, (_, n) => ({ n }))]) {
    const { content: [{ text }], structuredContent } = await resultOf(produce);
    assert.ok(text.length > 49_900 && text.length <= 50_000, `${text.length}`);
    assert.deepEqual(structuredContent, JSON.parse(text));
    assert.deepEqual(structuredContent, { items: structuredContent.items.map((_, n) => ({ n })), truncated: true });
  }
  assert.ok(isClosed);

  const { content, structuredContent } = await resultOf(() => ({ text: "x".repeat(60_000) }));
  assert.deepEqual(structuredContent, { truncated: true });
  assert.match(content[0].text, /^\{"text":"x+\n\[output cut: \d+ more characters\]$/);
});

test("an error has the records before it as text, and no structured content", async () => {
  const { content, structuredContent, isError } = await resultOf(async function* () {
    yield { n: 1 };
    throw new CliError("lost");
  });
  assert.deepEqual([isError, structuredContent], [true, undefined]);
  assert.deepEqual(content.map(({ text }) => text), [
    '{"items":[{"n":1}]}\n',
    "t: lost\n",
    "exit code 1",
  ]);
});

test("cancelling a call closes its stream", async () => {
  const controller = new AbortController();
  const { promise: countAtClose, resolve } = Promise.withResolvers();
  const handler = dataHandler(async function* (_, { signal }) {
    let count = 0;
    try {
      controller.abort();
      await new Promise((resolve) => signal.addEventListener("abort", resolve));
      while (true) yield { n: ++count };
    } finally {
      resolve(count);
    }
  });
  await serving([{ usage: LIST, handler }], {}, async ({ call }) => {
    await assert.rejects(call("list", {}, { signal: controller.signal }));
    assert.equal(await countAtClose, 1);
  });
});

test("only the call chooses fields, and not a variable or a file", async () => {
  for (const value of ["name", "absent"]) {
    const plugin = { name: "file", values: ({ inherited }) => [{ element: inherited[0], value, from: "t.toml" }] };
    const commands = [{ usage: "Usage: t list", handler: dataHandler(() => SHIPS, { fields: ["name", "size"] }) }];
    await serving(commands, { options: "--json[=<fields>]  JSON.", plugins: [plugin, mcp()] }, async ({ client }) => {
      const itemsFor = async (values) =>
        (await client.callTool({ name: "list", arguments: values })).structuredContent.items;
      for (const values of [{}, { json: false }]) assert.deepEqual(await itemsFor(values), SHIPS);
      assert.deepEqual(await itemsFor({ json: "size" }), [{ size: 300 }, { size: 25 }]);
    });
  }
});

test("a --json that is input is listed, and chooses no fields", async () => {
  const handler = dataHandler((args, { globals }) => ({ got: args.json ?? globals.json }));
  for (const [pattern, settings] of [["[--json=<body>]", {}], ["", { options: "--json=<body>  Input." }]]) {
    await serving([{ usage: `Usage: t post ${pattern}`, handler }], settings, async ({ client, tools }) => {
      assert.deepEqual(Object.keys(tools.post.inputSchema.properties), ["json"]);
      const { structuredContent } = await client.callTool({ name: "post", arguments: { json: "{}" } });
      assert.deepEqual(structuredContent, { got: "{}" });
    });
  }
});
