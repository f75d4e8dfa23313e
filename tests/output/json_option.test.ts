// Where `--json` may be declared, and what it selects.
import assert from "node:assert/strict";
import { test } from "node:test";
import { config } from "docroute/config";
import { dataHandler } from "docroute/output";
import { LIST, listing, SHIPS, streamOf } from "../support/data.ts";
import { lazy, tool } from "../support/router.ts";
import { tabs } from "../support/tabs.ts";

const handler = dataHandler(() => SHIPS, { fields: ["name", "size"] });
const LINES = "Ark\t300\nArgonaut\t25\n";
const ALL = `${JSON.stringify(SHIPS)}\n`;
const SIZES = '[{"size":300},{"size":25}]\n';

/** The option as the command's own, as a global one, as both, and as a group's. */
function declaredEverywhere(option, settings = {}) {
  const own = { usage: `Usage: t fleet list [options]\n\n${option}`, handler };
  const bare = { usage: "Usage: t fleet list", handler };
  return [
    tool([own], settings),
    tool([bare], { ...settings, options: option }),
    tool([own], { ...settings, options: option }),
    tool([{ usage: `Usage: t fleet [options] <command>\n\n${option}` }, bare], settings),
  ];
}

async function assertPrints(t, line, expected, options = {}) {
  const { code, stdout, stderr } = await t(line, options);
  assert.deepEqual([code, stdout, stderr], [0, expected, ""], `${line} ${JSON.stringify(options)}`);
}

test("--json may be a flag", async () => {
  for (const option of ["--json  JSON.", "-j, --json  JSON.", "--[no-]json  JSON.", "--json...  JSON."]) {
    for (const t of declaredEverywhere(option)) {
      await assertPrints(t, "fleet list", LINES);
      await assertPrints(t, "fleet list --json", ALL);
    }
  }
});

test("--json may take fields, with or without a separator", async () => {
  for (const option of ["--json[=<fields>]  JSON.", "--json[=<fields>]  [separator: ,]", "--json[=<fields>]...  J."]) {
    for (const t of declaredEverywhere(option)) {
      await assertPrints(t, "fleet list", LINES);
      await assertPrints(t, "fleet list --json", ALL);
      await assertPrints(t, "fleet list --json=size", SIZES);
      await assertPrints(
        t,
        "fleet list --json=size,name,size",
        '[{"size":300,"name":"Ark"},{"size":25,"name":"Argonaut"}]\n',
      );
      const { code, stderr } = await t("fleet list --json=");
      assert.deepEqual(
        [code, stderr],
        [2, "t: --json= needs the name of a field\nThe fields are: name, size\n"],
        option,
      );
    }
  }
});

test("--json may come from a variable or a file", async () => {
  const plugins = [config({ files: ["t.json"] })];
  const file = (json) => ({ files: { "t.json": JSON.stringify({ json, fleet: { json, list: { json } } }) } });
  for (const option of ["--json  ", "--json[=<fields>]  ", "--json[=<fields>]  [separator: ,] "]) {
    for (const t of declaredEverywhere(`${option}[env: T_JSON]`, { plugins })) {
      const cases = [["1", ALL], ["true", ALL], ["0", LINES], ["false", LINES], ["", LINES]];
      for (const [T_JSON, expected] of option.includes("=") ? [...cases, ["size", SIZES]] : cases) {
        await assertPrints(t, "fleet list", expected, { env: { T_JSON } });
      }
      assert.equal((await t("fleet list", file(true))).stdout, ALL);
      if (option.includes("=")) assert.equal((await t("fleet list", file("size"))).stdout, SIZES);
    }
  }
});

test("only the option counts, whatever else is called json", async () => {
  for (const other of ["<json>", "JSON", "json"]) {
    const clashing = tool([{ usage: `Usage: t list ${other} [--json[=<fields>]]`, handler }]);
    const bare = { usage: `Unlike others, it has no --json.\n\nUsage: t list ${other}`, handler };
    const inheriting = tool([bare], { options: "--json[=<fields>]  [separator: ,]" });
    for (const t of [clashing, inheriting, tool([bare])]) await assertPrints(t, "list json", LINES);
    for (const t of [clashing, inheriting]) await assertPrints(t, "list json --json=size", SIZES);
  }
  const similar = tool([{ usage: "Usage: t list [--json] [--opt-json]", handler }]);
  await assertPrints(similar, "list --opt-json", LINES);
  await assertPrints(similar, "list --json", ALL);
});

test("a data handler may be called by another handler", async () => {
  const t = tool([{ usage: LIST, handler: (args, context) => handler(args, context) }]);
  await assertPrints(t, "list --json=size", SIZES);
});

test("an unknown field is a usage error, before the function runs if the fields are declared", async () => {
  const declared = listing(() => assert.fail("it ran"), { fields: ["name", "size"] });
  for (const list of [declared, listing(SHIPS), listing(SHIPS[0]), listing(streamOf(SHIPS))]) {
    const opening = list === declared ? "" : "the command has run, but ";
    assert.deepEqual(await list("--json=size,nmae"), {
      code: 2,
      stdout: "",
      stderr: `t: ${opening}--json has no field "nmae"; did you mean name?\nThe fields are: name, size\n`,
    });
    assert.equal((await list("--json=constructor")).code, 2);
  }
});

test("without declared fields, a list knows all its keys, a stream those of its first record, and nothing none", async () => {
  const records = [{ a: 1 }, { b: 2 }];
  assert.equal((await listing(records)("--json=b")).stdout, '[{"b":null},{"b":2}]\n');
  assert.equal((await listing(streamOf(records))("--json=b")).code, 2);
  assert.deepEqual(await listing([])("--json=b"), { code: 0, stdout: "[]\n", stderr: "" });
  assert.deepEqual(await listing(streamOf([]))("--json=b"), { code: 0, stdout: "", stderr: "" });
  for (const data of [[], streamOf([])]) assert.equal((await listing(data)("--json=")).code, 2);
});

test("faulty settings are told", async () => {
  for (const fields of [[], "name", [1], [null]]) {
    assert.throws(() => dataHandler(() => [], { fields }), /list of names/);
  }
  assert.throws(() => dataHandler(() => [], { fields: ["a", { name: "a" }] }), /"a" twice/);
  assert.throws(() => dataHandler(() => [], { fields: ["a"], columns: ["b"] }), /"b", which is not in fields/);
  assert.match((await listing([], { fields: ["a"], columns: () => ["b"] })()).stderr, /"b", which is not in fields/);
});

test("the fields complete after --json= and after a comma", async () => {
  for (const options of ["--json[=<fields>]  JSON.", "--json[=<fields>]  [separator: ,]"]) {
    const own = { usage: `Usage: t list [options]\n\n${options}`, handler };
    for (
      const tab of [
        tabs([own]),
        tabs([{ name: "list", load: () => own }]),
        tabs([own], { options }),
        tabs([{ usage: "Usage: t list", handler }], { options }),
      ]
    ) {
      assert.equal(await tab("list --json="), "--json=name --json=size");
      assert.equal(await tab("list --json=s"), "--json=size");
      assert.equal(await tab("list --json=size,"), "--json=size,name");
    }
  }
  assert.equal(await tabs([{ usage: LIST, handler, complete: { json: () => ["x"] } }])("list --json="), "--json=x");
  assert.equal(await tabs([{ usage: LIST, handler: dataHandler(() => []) }])("list --json="), "");
  assert.equal(await tabs([lazy("list", "list [--json=<file>]")])("list --json="), "<files>");
});

test("Tab offers the fields of a named command, or nothing", async () => {
  const commands = [
    { usage: "Usage: t pod <command>" },
    { usage: "Usage: t pod list", handler },
    { usage: "Usage: t top", handler },
    { usage: "Usage: t plain", handler() {} },
  ];
  for (const placeholder of ["<fields>", "<keys>"]) {
    const tab = tabs(commands, { options: `--json[=${placeholder}]  JSON.` });
    for (const line of ["--json=", "--json=n", "pod --json="]) assert.equal(await tab(line), "", line);
    assert.equal(await tab("pod list --json=n"), "--json=name");
    assert.equal(await tab("plain --json="), placeholder === "<fields>" ? "" : "<files>");
  }
  assert.equal(await tabs([{ usage: "Usage: t post [--json=<body>]", handler }])("post --json="), "<files>");
});

test("false turns off what a variable or an outer section has turned on", async () => {
  const plugins = [config({ files: ["t.json"] })];
  const file = (data) => ({ files: { "t.json": JSON.stringify(data) } });
  for (const option of ["--json[=<fields>]  ", "--json[=<fields>]  [separator: ,] "]) {
    for (const t of declaredEverywhere(`${option}[env: T_JSON]`, { plugins })) {
      await assertPrints(t, "fleet list --json=false", LINES, { env: { T_JSON: "1" } });
      await assertPrints(t, "fleet list --json=true", ALL, { env: { T_JSON: "size" } });
      await assertPrints(t, "fleet list", LINES, file({ fleet: { json: true, list: { json: false } } }));
      await assertPrints(t, "fleet list", SIZES, file({ fleet: { json: false, list: { json: "size" } } }));
      if (option.includes("separator")) await assertPrints(t, "fleet list", SIZES, file({ fleet: { json: ["size"] } }));
    }
  }
  const [repeating] = declaredEverywhere("--json[=<fields>]...  JSON.");
  await assertPrints(repeating, "fleet list --json --json=false", LINES);
  await assertPrints(repeating, "fleet list --json=false --json", ALL);
  await assertPrints(listing({ false: 1, no: 2 }, { fields: ["false", "no"] }), "--json=false", '{"false":1}\n');
  await assertPrints(listing({ false: 1, no: 2 }), "--json=no", '{"no":2}\n');
});

test("--json= is refused before the function runs, with no declared fields too", async () => {
  const { code, stderr } = await listing(() => assert.fail("it ran"))("--json=");
  assert.deepEqual([code, stderr], [2, "t: --json= needs the name of a field\n"]);
});

test("an unknown field names the variable or the file that it came from", async () => {
  const plugins = [config({ files: ["t.json"] })];
  for (const t of declaredEverywhere("--json[=<fields>]  [env: T_JSON]", { plugins })) {
    assert.equal((await t("fleet list", { env: { T_JSON: "zzz" } })).error, '--json has no field "zzz" (from T_JSON)');
    const files = { "t.json": '{"fleet": {"json": "zzz"}}' };
    assert.equal((await t("fleet list", { files })).error, '--json has no field "zzz" (from t.json)');
  }
});

test("a --json that needs a value is the command's input, unless it says fields", async () => {
  const post = { usage: "Usage: t post [--json=<body>]", handler: dataHandler(({ json }) => ({ got: json })) };
  for (const options of [undefined, "--json=<body>  Input."]) {
    await assertPrints(tool([post], { options }), "post --json={}", "{}\n");
  }
  const t = tool([post], { options: "--json  [env: T_JSON]" });
  await assertPrints(t, "post --json=a", '{"got":"a"}\n', { env: { T_JSON: "1" } });
  await assertPrints(tool([{ usage: "Usage: t list [--json=<fields>]", handler }]), "list --json=size", SIZES);
});
