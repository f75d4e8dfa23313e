import assert from "node:assert/strict";
import { test } from "node:test";
import * as v from "valibot";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod3";
import { echo, tool } from "../../support/router.ts";

const usage = "Usage: t go [<x>] [<y>] [options]\n\n-s, --speed=<kn>  [env: SPEED]\n--note=<n>\n--tag=<t>...";
const go = (schema, settings) => tool([echo("go", usage, { schema })], settings);
const toNumber = v.pipe(v.unknown(), v.transform(Number), v.number());

const libraries = {
  "zod 4": {
    x: z.coerce.number(),
    note: z.coerce.string(),
    speed: z.coerce.number().default(5).transform((n) => n * 2),
  },
  "zod 3": {
    x: z3.coerce.number(),
    note: z3.coerce.string(),
    speed: z3.coerce.number().default(5).transform((n) => n * 2),
  },
  "zod/mini": {
    x: mini.coerce.number(),
    note: mini.coerce.string(),
    speed: mini.pipe(mini._default(mini.coerce.number(), 5), mini.transform((n) => n * 2)),
  },
  "valibot": {
    x: toNumber,
    note: v.pipe(v.unknown(), v.transform(String)),
    speed: v.pipe(v.optional(toNumber, 5), v.transform((n) => n * 2)),
  },
};

for (const [library, fields] of Object.entries(libraries)) {
  test(`${library}: fields are coerced, the rest pass through, and an absent one stays absent`, async () => {
    assert.deepEqual((await go(fields)("go 1 2 -s3")).said.args, { go: true, x: 1, y: "2", speed: 6, tag: [] });
    assert.deepEqual((await go(fields)("go")).said.args, { go: true, speed: 10, tag: [] });
    assert.match((await go(fields)("go one")).error, /^invalid <x> "one": ./);
  });
}

const ordered = ({ x, y }) => !(x > y);
const objects = {
  "zod 4": z.strictObject({ ...libraries["zod 4"], y: z.coerce.number() }).refine(ordered, "x is past y"),
  "zod 4, transformed": z.object({ ...libraries["zod 4"], y: z.coerce.number() }).refine(ordered, "x is past y")
    .transform((all) => all),
  "zod 3": z3.object({ ...libraries["zod 3"], y: z3.coerce.number() }).refine(ordered, "x is past y"),
  "zod/mini": mini.object({ ...libraries["zod/mini"], y: mini.coerce.number() }).check(
    mini.refine(ordered, "x is past y"),
  ),
  "valibot": v.pipe(
    v.object({ x: v.optional(toNumber), y: v.optional(toNumber), speed: libraries.valibot.speed }),
    v.check(ordered, "x is past y"),
  ),
};

for (const [library, schema] of Object.entries(objects)) {
  test(`${library}: one object schema has rules across fields`, async () => {
    assert.deepEqual((await go(schema)("go 1 2 --tag a")).said.args, { go: true, x: 1, y: 2, speed: 10, tag: ["a"] });
    assert.deepEqual((await go(schema)("go")).said.args, { go: true, speed: 10, tag: [] });
    assert.equal((await go(schema)("go 10 9")).error, "x is past y");
    assert.match((await go(schema)("go 1 two")).error, /^invalid <y> "two": ./);
  });
}

test("a message uses the user's spelling, the variable, or the word of a list", async () => {
  const t = go({ speed: z.coerce.number("no"), tag: z.array(z.string().min(2, "short\x1b")) });
  assert.equal((await t("go --speed=x")).error, 'invalid --speed "x": no');
  assert.equal((await t("go -sx")).error, 'invalid -s "x": no');
  assert.equal((await t("go", { env: { SPEED: "x" } })).error, "invalid --speed (from SPEED): no");
  assert.equal((await t("go --tag ab --tag c")).error, 'invalid --tag "c": short\\u001b');
});

test("onError gets every issue, and the handler does not run", async () => {
  let seen;
  const slow = z.string().refine(() => Promise.resolve(false), "never");
  const result = await go({ x: slow, y: z.coerce.number("no") }, { onError: (error) => void (seen = error) })("go a b");
  assert.deepEqual(result, { code: 2, stdout: "", stderr: "" });
  assert.deepEqual([seen.kind, seen.code, seen.word], ["validation", "invalid-value", "a"]);
  assert.deepEqual(seen.issues.map(({ name, message }) => [name, message]), [["x", 'invalid <x> "a": never'], [
    "y",
    'invalid <y> "b": no',
  ]]);
});

test("a schema that throws is the tool's fault, not the user's", async () => {
  const result = await go({ x: z.string().transform(JSON.parse) })("go {");
  assert.equal(result.code, 1);
  assert.match(result.stderr, /SyntaxError/);
});

test("a schema's key must name an element, and its value must be a schema", () => {
  const message = '"sped" in the schema of command "go" names nothing in the usage text; did you mean speed?';
  assert.throws(() => go({ sped: z.string() }), { name: "UsageSyntaxError", message });
  assert.throws(() => go(z.object({ sped: z.string() })), { message });
  assert.throws(() => go({ x: Number }), /"x" in the schema of command "go" is not a Standard Schema/);
});

for (const [library, zod] of Object.entries({ "zod 4": z, "zod 3": z3 })) {
  const five = () => zod.coerce.number().default(5);
  const fields = {
    brand: five().brand(),
    lazy: zod.lazy(five),
    or: five().or(zod.literal("max")),
    preprocess: zod.preprocess((value) => value, five()),
  };
  const object = () => zod.object({ x: zod.coerce.number(), note: zod.coerce.string(), speed: five() });
  const wholes = {
    brand: object().brand(),
    lazy: zod.lazy(object),
    or: object().or(zod.object({ y: zod.literal("z") })),
    preprocess: zod.preprocess((value) => value, object()),
    // zod 3 itself cannot wait for one through Standard Schema.
    ...zod === z && { "an async preprocess": z.preprocess((value) => Promise.resolve(value), object()) },
    "a refined preprocess": zod.preprocess((value) => value, object()).refine(() => true),
  };
  for (const [wrapper, speed] of Object.entries(fields)) {
    test(`${library}: a field keeps its default inside ${wrapper}`, async () => {
      assert.equal((await go({ speed })("go")).said.args.speed, 5);
    });
  }
  for (const [wrapper, schema] of Object.entries(wholes)) {
    test(`${library}: an object keeps its defaults and skips absent fields inside ${wrapper}`, async () => {
      assert.deepEqual((await go(schema)("go 1")).said.args, { go: true, x: 1, speed: 5, tag: [] });
      assert.equal((await go(schema)("go one")).code, 2);
    });
  }

  test(`${library}: what preprocess fills in is not absent`, async () => {
    const schema = zod.preprocess((values) => ({ x: "7", ...values }), object());
    assert.deepEqual((await go(schema)("go")).said.args, { go: true, x: 7, speed: 5, tag: [] });
  });

  test(`${library}: in a union, an object with no field given does not excuse another's bad value`, async () => {
    const schema = zod.object({ note: zod.string() }).or(zod.object({ x: zod.coerce.number(), y: zod.string() }));
    assert.equal((await go(schema)("go 1")).said.args.x, 1);
    assert.equal((await go(schema)("go one")).code, 2);
    const preprocessed = zod.preprocess((values) => values, schema);
    assert.deepEqual([(await go(preprocessed)("go 1")).code, (await go(preprocessed)("go one")).code], [0, 2]);
    const byNote = zod.discriminatedUnion("note", [object().extend({ note: zod.literal("a") })]);
    assert.deepEqual((await go(byNote)("go --note a")).said.args, { go: true, note: "a", speed: 5, tag: [] });
    assert.equal((await go(byNote)("go")).code, 2);
  });
}

test("no refusal holds a variable's value, even if the schema quotes it", async () => {
  const quoting = v.pipe(v.any(), v.check(() => false, ({ input }) => `at least 10, not ${JSON.stringify(input)}`));
  for (const schema of [{ speed: v.number() }, { speed: z3.enum(["a"]) }, { speed: quoting }, quoting]) {
    let seen;
    await go(schema, { onError: (error) => void (seen = error) })("go", { env: { SPEED: 'sword"fish' } });
    assert.equal(seen.code, "invalid-value");
    assert.doesNotMatch(JSON.stringify(seen), /sword|fish/);
  }
  const { error } = await go({ speed: quoting })("go", { env: { SPEED: "1" } });
  assert.equal(error, 'invalid --speed (from SPEED): at least 10, not "***"');
});

/** A function that gives `schema`, and notes each call in `loads`. */
const atNeed = (schema, loads) => () => (loads.push("load"), Promise.resolve(schema));
const PORT = "--port=<n>  Where. [env: PORT]\n--tag=<t>...";

test("a function for a whole schema is called only once a command has matched", async () => {
  const fields = { port: z.coerce.number().default(80) };
  for (const given of [fields, z.object(fields), { schema: fields }, { schema: z.object(fields), other: 1 }]) {
    const loads = [];
    const run = tool([echo("go", "go")], { version: "1", options: PORT, schema: atNeed(given, loads) });
    for (const line of ["--help", "go --help", "--version", "og", "go --prot=1"]) await run(line);
    assert.deepEqual(loads, []);
    assert.equal((await run("go")).said.globals.port, 80);
    assert.equal((await run("go --port=8")).said.globals.port, 8);
    assert.match((await run("go --port=x")).error, /^invalid --port "x": /);
  }
});

test("a function for a field is called only if the field has a value", async () => {
  const loads = [];
  const schema = { port: atNeed(z.coerce.number(), loads), tag: atNeed(z.array(z.string().max(1)), loads) };
  const routers = {
    go: tool([echo("go", "go")], { options: PORT, schema }),
    "net go": tool([{ usage: `Usage: t net [options] <command>\n\n${PORT}`, schema }, echo("go", "net go")]),
  };
  for (const [command, run] of Object.entries(routers)) {
    assert.deepEqual((await run(command)).said.globals, { tag: [] });
    assert.equal(loads.length, 0);
    assert.equal((await run(command, { env: { PORT: "8" } })).said.globals.port, 8);
    assert.match((await run(`${command} --tag=ab`)).error, /^invalid --tag "ab": /);
    assert.equal(loads.splice(0).length, 2);
  }
});

test("a command's schema loads at need too, and may have a field named schema", async () => {
  const run = tool([echo("go", "go --schema=<n>", { schema: () => ({ schema: z.coerce.number() }) })]);
  assert.equal((await run("go --schema=2")).said.args.schema, 2);
});

test("a schema that does not load, or is faulty, runs no handler", async () => {
  const owner = 'the schema of command "go"';
  const faults = [
    [() => Promise.reject(new Error("gone\nfor good")), `cannot load ${owner}: gone`],
    [{ x: () => Promise.reject(new Error("gone")) }, `cannot load ${owner}: gone`],
    [() => {}, `the function for ${owner} gives no schema`],
    [() => ({}), `the function for ${owner} gives no schema`],
    [() => ({ sped: z.string() }), `"sped" in ${owner} names nothing in the usage text; did you mean speed?`],
    [{ x: () => ({ x: z.string() }) }, `"x" in ${owner} does not give a Standard Schema`],
  ];
  for (const [schema, message] of faults) {
    const result = await go(schema)("go 1");
    assert.deepEqual([result.code, result.stdout, result.error], [1, "", message]);
  }
});

test("a function that takes a value is no schema, and must not pass for an empty one", () => {
  assert.throws(() => go((args) => args), /the function for the schema of command "go" must take no argument/);
});

test("a preprocess that gives no object ends in the schema's own refusal", async () => {
  for (const zod of [z, z3]) {
    for (const nothing of [null, undefined]) {
      const schema = zod.preprocess(() => nothing, zod.object({ x: zod.string() }));
      const { code, error } = await go(schema)("go 1");
      assert.deepEqual([code, error], [2, schema.safeParse({}).error.issues[0].message]);
    }
  }
});
