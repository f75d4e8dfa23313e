import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { createRouter } from "docroute";
import { config } from "docroute/config";
import { z } from "zod";
import { toConfigSchema } from "../../src/manual/config_schema.ts";
import { configured, deploy } from "../support/config.ts";
import { withDocroute } from "../support/docroute.ts";
import { root } from "../support/process.ts";
import { echo, lazy } from "../support/router.ts";

test("the schema accepts the files that a tool takes without a word, and no others", async () => {
  const commands = [deploy, lazy("db dump-all", "db dump-all [--to] [--gzip]"), echo("m", "mine (set|cut) [--x=<x>]")];
  const settings = { options: "--quiet  Hush.", exclude: ["--force"] };
  const router = createRouter({ name: "t", commands, ...settings, plugins: [config({ files: [], ...settings })] });
  const schema = JSON.parse(JSON.stringify(await toConfigSchema(router)));
  const validator = z.fromJSONSchema(schema);
  const cases = [
    [true, "deploy", { $schema: "x", quiet: true, to: "a", deploy: { quiet: false, "max-age": 5 } }],
    [true, "deploy", { deploy: { maxAge: 5, tag: ["a", 1], v: 2, ink: true, cache: false, mode: "fast" } }],
    [true, "db dump-all", { to: true, db: { gzip: true, dumpAll: { quiet: true } } }],
    [true, "mine set", { mine: { set: { x: 1 } } }],
    [false, "deploy", { deploy: { mode: "rash" } }],
    [false, "deploy", { deploy: { maxAge: 1.5 } }],
    [false, "deploy", { deploy: { to: true } }],
    [false, "deploy", { deploy: { gzip: true } }],
    [false, "deploy", { deploy: { app: "web" } }],
    [false, "deploy", { force: true }],
    [false, "deploy", { config: "x" }],
  ];
  for (const [isGood, line, data] of cases) {
    const text = JSON.stringify(data);
    const { stderr } = await configured(commands, settings)(line, { "t.json": text });
    assert.deepEqual([validator.safeParse(JSON.parse(text)).success, !stderr], [isGood, isGood], text);
  }
  assert.deepEqual(schema.properties.deploy.properties["max-age"], {
    description: "Days [type: integer] [default: 1].",
    type: "integer",
    default: 1,
  });
});

test("the schema has negations, nested names and profiles", async () => {
  const commands = [echo("go", "go [--[no-]color] [--db.pool.max-size=<n>]")];
  const router = createRouter({ name: "t", commands, plugins: [config({ files: [], profiles: true })] });
  const validator = z.fromJSONSchema(JSON.parse(JSON.stringify(await toConfigSchema(router))));
  const good = [{ "no-color": true }, { db: { pool: { maxSize: 1 } } }, {
    profile: { a: { go: { "db.pool.max-size": 1 } } },
  }];
  const bad = [{ db: { pool: { size: 1 } } }, { profile: "a" }, { profile: { a: { size: 1 } } }, {
    go: { profile: {} },
  }];
  assert.deepEqual([...good, ...bad].filter((data) => validator.safeParse(data).success), good);
});

test("docroute manual writes the schema when asked, for a tool that has the plugin", () =>
  withDocroute({}, async ({ docroute, read }) => {
    const write = (example) =>
      docroute("manual", join(root, "examples", example, "cli.ts"), "--out", "./", "--format=schema");
    assert.equal((await write("yard")).stdout, "yard.schema.json: written\n");
    const { properties } = JSON.parse(read("yard.schema.json"));
    assert.deepEqual(Object.keys(properties.compose.properties.run.properties), [
      "quiet",
      "file",
      "project",
      "publish",
      "env",
      "workdir",
      "timeout",
    ]);
    assert.equal(properties.completion, undefined);
    assert.match((await write("naval_fate")).stderr, /lacks the plugin config\(\)/);
  }));

test("the schema agrees with the tool on lists, maps, amounts and tuples", async () => {
  const commands = [echo(
    "go",
    `Usage: t go [options]

  --kind=<k>  [separator: ,] [choices: x y] [default: x,y]
  --set=<p>  [format: key=value] [type: integer] [default: a=1]
  --wait=<t>  [format: duration] [default: 1s]
  --max=<n>  [format: size]
  --at <x> <y>  [words: 2] [type: number] [default: 1 2]`,
  )];
  const router = createRouter({ name: "t", commands, plugins: [config({ files: [] })] });
  const schema = JSON.parse(JSON.stringify(await toConfigSchema(router)));
  const good = [
    { kind: ["x"] },
    { kind: "x,y" },
    { set: { a: 1 } },
    { set: ["a=1"] },
    { wait: "1h30m" },
    { wait: 0 },
    { max: 1 },
    { max: "1.5GiB" },
    { at: [1, 2] },
  ];
  const bad = [
    { kind: ["x,y"] },
    { kind: "z" },
    { set: { a: "b" } },
    { set: "a" },
    { wait: 30 },
    { wait: "30" },
    { max: "1.5" },
    { at: [1] },
    { at: 1 },
  ];
  for (const data of [...good, ...bad]) {
    const text = JSON.stringify(data);
    const { stderr } = await configured(commands)("go", { "t.json": text });
    assert.deepEqual([z.fromJSONSchema(schema).safeParse(data).success, !stderr], [
      good.includes(data),
      good.includes(data),
    ], text);
  }
  assert.deepEqual(["kind", "set", "wait", "at"].map((key) => schema.properties[key].default), [
    ["x", "y"],
    { a: 1 },
    "1s",
    [1, 2],
  ]);
});
