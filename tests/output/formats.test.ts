// What is printed at a terminal, in a pipe and as JSON.
import assert from "node:assert/strict";
import { test } from "node:test";
import { listing, SHIPS, streamOf, terminalOf } from "../support/data.ts";

const piped = async (data, settings) => (await listing(data, settings)()).stdout;
const json = async (data, settings) => (await listing(data, settings)("--json")).stdout;
const shown = async (data, settings, columns = 80) => (await listing(data, settings)("", terminalOf(columns))).stdout;

test("a record, a list and a stream, in each place", async () => {
  assert.equal(await shown(SHIPS[0]), "NAME  Ark\nSIZE  300\n");
  assert.equal(await piped(SHIPS[0]), "Ark\t300\n");
  assert.equal(await json(SHIPS[0]), '{"name":"Ark","size":300}\n');
  for (const data of [SHIPS, new Set(SHIPS), () => SHIPS.values(), () => Promise.resolve(SHIPS), streamOf(SHIPS)]) {
    assert.equal(await shown(data), "NAME      SIZE\nArk       300\nArgonaut  25\n");
    assert.equal(await piped(data), "Ark\t300\nArgonaut\t25\n");
  }
  const lines = '{"name":"Ark","size":300}\n{"name":"Argonaut","size":25}\n';
  assert.equal(await json(streamOf(SHIPS)), lines);
  assert.equal((await listing(streamOf(SHIPS))("--json", terminalOf(80))).stdout, lines);
  assert.deepEqual([await shown([]), await piped([]), await json([])], ["", "", "[]\n"]);
});

test("JSON is that of JSON.stringify, and indented at a terminal", async () => {
  const record = { a: [1, [], {}, [{ b: null, c: undefined }], undefined], 'q"': { é: true }, none: undefined };
  for (const data of [record, [record, {}], []]) {
    assert.equal(await json(data), `${JSON.stringify(data)}\n`);
    assert.equal((await listing(data)("--json", terminalOf(80))).stdout, `${JSON.stringify(data, null, 2)}\n`);
  }
});

test("fields choose and order all output, and columns that without --json", async () => {
  const ships = [{ name: "Ark", token: "secret", builtAt: 1 }];
  const fields = ["builtAt", { name: "name", heading: "Ship" }, "toString"];
  assert.equal(await shown(ships, { fields }), "BUILT AT  Ship  TO STRING\n1         Ark\n");
  assert.equal(await piped(ships, { fields }), "1\tArk\t\n");
  for (const columns of [["name"], (args) => args.json ? undefined : ["name"]]) {
    assert.equal(await shown(ships, { fields, columns }), "Ship\nArk\n");
    assert.equal(await piped(ships, { columns }), "Ark\n");
    assert.equal(await json(ships, { fields, columns }), '[{"builtAt":1,"name":"Ark","toString":null}]\n');
  }
});

test("toJSON comes before fields and columns, so what it hides is never printed", async () => {
  class User {
    token = "secret";
    email = "mo@example.com";
    toJSON() {
      return { id: 1, email: "***" };
    }
  }
  const fields = ["id", "email", "token"];
  for (const data of [new User(), [new User()], streamOf([new User()])]) {
    assert.equal(await piped(data), "1\t***\n");
    for (const settings of [{ fields }, { columns: fields }]) assert.equal(await piped(data, settings), "1\t***\t\n");
    assert.deepEqual([JSON.parse(await json(data, { fields }))].flat(), [{ id: 1, email: "***", token: null }]);
    assert.doesNotMatch(await shown(data, { fields }), /secret|example/);
  }
});

test("a declared field may be a getter, and without one such a record is an error", async () => {
  class User {
    #name = "Mo";
    get name() {
      return this.#name;
    }
  }
  for (const data of [new User(), [new User()], streamOf([new User()])]) {
    assert.equal(await piped(data, { fields: ["name"] }), "Mo\n");
    for (const settings of [{}, { fields: ["id"] }]) {
      const { code, error } = await listing(data, settings)();
      assert.deepEqual([code, error], [1, "cannot print a User: it has no fields of its own, and no toJSON"]);
    }
  }
});

test("an object that is no data is an error, even if it has a declared field", async () => {
  for (
    const [value, what] of [
      [Object.assign(new Error("x"), { status: 404 }), "an Error"],
      [new Response("x"), "a Response"],
      [new Map(), "a Map"],
      [new Map([["a", { name: 1 }]]), "a Map"],
      [new WeakMap(), "a WeakMap"],
      [new ArrayBuffer(1), "an ArrayBuffer"],
      [/a/, "a RegExp"],
    ]
  ) {
    for (const settings of [{}, { fields: ["name", "status"] }]) {
      for (const data of [value, [value], streamOf([value])]) {
        const { code, stdout, error } = await listing(data, settings)("--json");
        assert.deepEqual([code, stdout], [1, ""]);
        assert.match(error, new RegExp(`^cannot print (item 1: it is )?${what}[:,]`));
      }
    }
  }
});

test("records with other keys keep their columns", async () => {
  const records = [{ a: 1 }, { b: 2, a: 3 }, { b: 4 }];
  assert.equal(await piped(records), "1\t\n3\t2\n\t4\n");
  assert.equal(await piped(streamOf(records)), "1\n3\t2\n\t4\n");
  for (const data of [records, streamOf(records)]) assert.equal(await shown(data), "A  B\n1\n3  2\n   4\n");
});

test("each kind of value, as JSON and as a cell", async () => {
  const shared = { n: 1 };
  for (
    const [value, asJson, asCell = asJson] of [
      [new Date(0), '"1970-01-01T00:00:00.000Z"', "1970-01-01T00:00:00.000Z"],
      [new Date(NaN), "null", ""],
      [2n ** 64n, '"18446744073709551616"', "18446744073709551616"],
      [NaN, "null", "NaN"],
      [-Infinity, "null", "-Infinity"],
      [null, "null", ""],
      [undefined, "null", ""],
      ["null", '"null"', "null"],
      [false, "false"],
      [[shared, shared, 1n], '[{"n":1},{"n":1},"1"]'],
      [new Map([[1, new Set(["a"])], ["__proto__", 2]]), '{"1":["a"],"__proto__":2}'],
      [new Uint8Array([1, 2]), "[1,2]"],
      [new URL("https://example.com"), '"https://example.com/"', "https://example.com/"],
      [new RangeError("far"), '{"name":"RangeError","message":"far"}'],
      [/a/g, '"/a/g"', "/a/g"],
    ]
  ) {
    assert.equal(await json({ value }, { fields: ["value"] }), `{"value":${asJson}}\n`);
    assert.equal(await piped({ value }), `${asCell}\n`);
  }
});

test("what cannot be written is an error, with no part of a list or a line", async () => {
  const circular = { list: [] };
  circular.list.push(new Map([["back", circular]]));
  const endless = () => ({ toJSON: () => [endless()] });
  for (
    const [value, reason] of [
      [circular, "its value is circular"],
      [endless(), "it is nested more than 500 levels deep"],
      [Promise.resolve(), "it holds a Promise"],
      [{ run() {} }, "it holds a function"],
      [new Response("x"), "it holds a Response"],
      [Symbol(), "it holds a symbol"],
      [new Map([[{}, 1]]), "it holds a Map whose keys are objects"],
    ]
  ) {
    const records = [{ a: 1, value: 1 }, { a: 2, value }];
    const stderr = `t: cannot print the field "value": ${reason}\n`;
    for (const words of ["", "--json"]) {
      assert.deepEqual(await listing(records)(words), { code: 1, stdout: "", stderr });
    }
    assert.deepEqual(await listing(streamOf(records))(), { code: 1, stdout: "1\t1\n", stderr });
    assert.equal(await shown(streamOf(records)), "A  VALUE\n1  1\n");
    assert.equal((await listing(records)("--json=a")).stdout, '[{"a":1},{"a":2}]\n');
  }
});

test("what is no record is an error", async () => {
  for (const [data, what] of [[undefined, "undefined"], [null, "null"], [3, "a number"], ["ab", "a string"]]) {
    assert.match((await listing(data)()).error, new RegExp(`^cannot print ${what}: the command must return a record`));
  }
  for (const [item, what] of [[null, "null"], ["a", "a string"], [[1], "a list"], [Promise.resolve({}), "a Promise"]]) {
    for (const data of [[{}, item], () => ({ [Symbol.asyncIterator]: () => [{}, item].values() })]) {
      const { code, error } = await listing(data)();
      assert.deepEqual([code, error], [1, `cannot print item 2: it is ${what}, not a record`]);
    }
  }
});

test("a value makes no row or column in a pipe", async () => {
  assert.equal(await piped({ a: "x\ty\r\nz", b: "C:\\new", c: ["\n"] }), 'x\\ty\\r\\nz\tC:\\\\new\t["\\\\n"]\n');
  assert.equal(await shown([{ a: "x\ty\nz", b: "C:\\new" }]), "A        B\nx\\ty\\nz  C:\\new\n");
});

test("no control character is printed, from a value or a key", async () => {
  const text = "a\0\x07\b\r\x1b[31m\x1b]0;x\x7f\x85\x9b\u061c\u200f\u2028\u202e\u2066\ud800z";
  const record = { [text]: text, nested: { [text]: [text] } };
  const CONTROL = /(?![\t\n])[\p{Cc}\p{Bidi_Control}\u2028\ufffd]/u;
  for (const data of [record, [record], streamOf([record])]) {
    for (const options of [{}, terminalOf(1000)]) {
      for (const settings of [{}, { render: () => text }]) {
        for (const words of ["", "--json", "--json=other"]) {
          const { stdout, stderr } = await listing(data, settings)(words, options);
          assert.match(stdout + stderr, /\\u009b/);
          assert.doesNotMatch(stdout + stderr, CONTROL);
          if (words === "--json") assert.deepEqual([JSON.parse(stdout)].flat(), [record]);
        }
      }
    }
  }
});

test("a table fits, and wide characters line up", async () => {
  const records = [{ name: "宇宙戦艦", note: "船".repeat(70), id: 1 }, {
    name: "e\u0301🚢",
    note: "x".repeat(200),
    id: 22,
  }];
  for (const width of [50, 80, 120]) {
    const room = width - 14;
    assert.deepEqual((await shown(records, {}, width)).split("\n"), [
      `NAME      ${"NOTE".padEnd(room)}  ID`,
      `宇宙戦艦  ${"船".repeat(room / 2 - 1)}…   1`,
      `e\u0301🚢       ${"x".repeat(room - 1)}…  22`,
      "",
    ]);
  }
});

test("one record is never cut, and too many columns become such records", async () => {
  assert.equal(
    await shown({ id: 1, note: "船".repeat(9) }, {}, 15),
    "ID    1\nNOTE  船船船船\n      船船船船\n      船\n",
  );
  const record = { a: "aaaaaaaaaa", b: "bbbbbbbbbb", c: "cccccccccc" };
  const lines = "A  aaaaaaaaaa\nB  bbbbbbbbbb\nC  cccccccccc\n";
  assert.equal(await shown([record, record], {}, 27), `${lines}\n${lines}`);
  assert.equal(await shown([record], {}, 28), "A         B         C\naaaaaaa…  bbbbbbb…  ccccccc…\n");
});

test("render takes the place of the table alone", async () => {
  const render = (data) => [data].flat().map(({ name }) => name).join(" and ");
  assert.equal(await shown(SHIPS, { render }), "Ark and Argonaut\n");
  assert.equal(await shown(SHIPS[0], { render }), "Ark\n");
  assert.equal(await shown(streamOf(SHIPS), { render }), "Ark\nArgonaut\n");
  assert.equal(await shown([], { render: (ships, { stdout }) => `${ships.length} ${stdout.columns}\n` }), "0 80\n");
  assert.equal(await piped(SHIPS, { render }), "Ark\t300\nArgonaut\t25\n");
  assert.deepEqual(JSON.parse((await listing(SHIPS, { render })("--json", terminalOf(80))).stdout), SHIPS);
});

test("render keeps its colours, unless they may be the data's", async () => {
  const render = ({ names }) => `\x1b[1m${[...names]}\x1b[0m\t.`;
  assert.equal(await shown({ names: ["a"] }, { render }), "\x1b[1ma\x1b[0m\t.\n");
  assert.equal(await shown({ names: ["\x1b[8mb\x1b[2J"] }, { render }), "b\\u001b[2J\t.\n");
  assert.equal(await shown({ names: ["a"], unused: new Set(["\x1b[8m"]) }, { render }), "a\t.\n");
  for (const env of [{ NO_COLOR: "1" }, { FORCE_COLOR: "0" }, { TERM: "dumb" }]) {
    assert.equal((await listing({ names: ["a"] }, { render })("", { ...terminalOf(80), env })).stdout, "a\t.\n");
  }
});

test("a record has the table's headings, and its values break at spaces", async () => {
  assert.equal(
    await shown({ builtAt: "alpha beta gamma abcdefghijklmn o" }, {}, 22),
    "BUILT AT  alpha beta\n          gamma\n          abcdefghijkl\n          mn o\n",
  );
});

test("free text is cut before a name or a date, and a number never", async () => {
  const record = { id: 123456789012345, name: "web-7d9f8b6c5d", at: new Date(0), title: "one two three four five six" };
  const row = async (width) => (await shown([record], {}, width)).split("\n")[1];
  assert.equal(await row(73), "123456789012345  web-7d9f8b6c5d  1970-01-01T00:00:00.000Z  one two three…");
  assert.equal(await row(64), "123456789012345  web-7d9f8b6c5d  1970-01-01T00:00…  one two thr…");
  assert.equal(await row(45), "123456789012345  web-7d9…  1970-01…  one two…");
  assert.match(await shown([record], {}, 44), /^ID +123456789012345\nNAME /);
});
