// How a run ends, and what middleware passes on, as far as that shows in process.
import assert from "node:assert/strict";
import { test } from "node:test";
import { CliError, createRouter } from "../../../mod.ts";
import { tool } from "../../support/router.ts";

const running = (handler, settings = {}) => tool([{ usage: "Usage: t go", handler }], settings)("go");
const throwing = (thrown, settings = {}) => running(() => Promise.reject(thrown), settings);
const routerOf = (handler) => createRouter({ name: "t", commands: [{ usage: "Usage: t go", handler }] });
const suppressing = (error, suppressed) => Object.assign(new Error("both failed"), { error, suppressed });
const adding = (added) => (_, next) => next(added);

test("all that an error holds is printed", async () => {
  const inner = new Error("second", { cause: { status: 503, message: "busy" } });
  const all = await throwing(new AggregateError([new TypeError("first"), inner, "third\x1b"], "all failed"));
  assert.equal(all.error, "all failed");
  assert.match(all.stderr, /^Error 1 of 3: TypeError: first\n[^]*^Error 2 of 3: Error: second\n/m);
  assert.ok(all.stderr.endsWith('Caused by: {"status":503,"message":"busy"}\nError 3 of 3: third\\u001b\n'));
  const both = await throwing(suppressing(new Error("unlock"), new Error("write")));
  assert.match(both.stderr, /^In clean-up: Error: unlock\n[^]*^Suppressed: Error: write\n/m);
  for (const cause of ["text", 0, null]) {
    assert.ok((await throwing(new Error("x", { cause }))).stderr.endsWith(`\nCaused by: ${cause}\n`));
  }
});

test("a cause that loops is printed once, and one that cannot be JSON by its fields", async () => {
  const error = new Error("again");
  error.cause = new AggregateError([error], "round");
  assert.equal((await throwing(error)).stderr.match(/Error: again/g).length, 1);
  const cause = { id: 7n };
  cause.self = cause;
  assert.match((await throwing(new Error("x", { cause }))).stderr, /Caused by: \{"id":"7"/);
});

test("a closed pipe in clean-up does not hide the error that it suppressed", async () => {
  const closed = Object.assign(new Error("closed"), { code: "DOCROUTE_CLOSED_PIPE" });
  const thrown = suppressing(closed, new CliError("no", { exitCode: 4 }));
  assert.deepEqual(await throwing(thrown), { code: 4, stdout: "", stderr: "t: no\n" });
});

test("a CliError may be silent, or carry a hint", async () => {
  assert.deepEqual(await throwing(new CliError("", { exitCode: 4 })), { code: 4, stdout: "", stderr: "" });
  const hinted = new CliError("no", { hint: "Try\nlater." });
  assert.deepEqual(await throwing(hinted), { code: 1, stdout: "", stderr: "t: no\nTry\\nlater.\n" });
  const onError = ({ hint }, { stdout }) => stdout.write(hint);
  assert.equal((await throwing(hinted, { onError })).stdout, "Try\\nlater.");
  assert.equal((await throwing(Object.assign(new CliError("no"), { hint: "its own" }))).stderr, "t: no\n");
});

test("run never rejects", async () => {
  const fail = () => {
    throw new Error("broken");
  };
  for (const write of [fail, () => Promise.reject(new Error("broken"))]) {
    const router = routerOf(() => Promise.reject(new CliError("no", { exitCode: 4 })));
    assert.equal(await router.run(["go"], { stderr: { write } }), 4);
    assert.equal(await router.run(["absent"], { stderr: { write } }), 2);
  }
  const unreadable = ["message", "stack", "cause", "code"].map((key) =>
    Object.defineProperty(new Error("x"), key, { get: fail })
  );
  for (const thrown of unreadable) {
    const { code, stderr } = await throwing(thrown);
    assert.equal(code, 1);
    assert.match(stderr, /^t: \w/);
  }
});

test("a string for argv is a TypeError", async () => {
  const router = routerOf(() => {});
  const refusal = { name: "TypeError", message: /argv must be a list of words/ };
  assert.throws(() => router.run("go"), refusal);
  await assert.rejects(router.main("go"), refusal);
});

test("a stream that is given to next is replaced only within", async () => {
  const muted = await throwing(new CliError("no"), { middleware: [adding({ stderr: { write() {} } })] });
  assert.equal(muted.stderr, "t: no\n");

  async function capture(context, next) {
    let text = "";
    await next({ stdout: { write: (data) => text += data } });
    context.stdout.write(`[${text}]`);
  }
  const shout = (context, next) => next({ stdout: { write: (data) => context.stdout.write(data.toUpperCase()) } });
  const handler = (_, context) => (context.stdout.write("a"), ({ ...context }).stdout.write("b"));
  assert.equal((await running(handler, { middleware: [capture, shout, capture] })).stdout, "[[AB]]");
});

test("all else is shared with outer layers and onError, past a replaced stream too", async () => {
  const outer = (context, next) => next({ stdout: { write() {} } }).finally(() => context.stdout.write(context.user));
  const result = await running((_, context) => (context.step = 2, Promise.reject(new Error("x"))), {
    middleware: [outer, adding({ user: "Ada", stderr: { write() {} } })],
    onError: (_, { user, step, stderr }) => stderr.write(`${user} ${step}`),
  });
  assert.deepEqual(result, { code: 1, stdout: "Ada", stderr: "Ada 2" });
});

test("next takes frozen objects and class instances", async () => {
  const frozen = [1, 2].map((level) => adding(Object.freeze({ level })));
  assert.equal((await running((_, context) => ++context.level, { middleware: frozen })).code, 3);

  class Named {
    #name = "Ada";
    get name() {
      return this.#name;
    }
  }
  class Counter extends Named {
    count = 0;
    add() {
      this.count++;
    }
  }
  function handler(_, context) {
    const { add, name, stdout } = context;
    add();
    stdout.write(`${name} ${context.count} ${{ ...context }.name} ${Object.hasOwn(context, "constructor")}`);
  }
  assert.equal((await running(handler, { middleware: [adding(new Counter())] })).stdout, "Ada 1 Ada false");
});

test("a getter that is given to next runs only when it is read", async () => {
  let reads = 0;
  const added = {
    get costly() {
      return ++reads;
    },
  };
  assert.equal((await running(() => reads, { middleware: [adding(added)] })).code, 0);
  assert.equal((await running((_, { costly }) => costly, { middleware: [adding(added)] })).code, 1);
});

test("next(context) is the same as next()", async () => {
  let outer;
  const passing = (context, next) => next(outer = context);
  assert.equal((await running((_, context) => context === outer ? 3 : 4, { middleware: [passing] })).code, 3);
});

test("setting a field of an instance that was given to next sets it there, unless the instance is frozen", async () => {
  class Tally {
    count = 0;
  }
  for (const [tally, after] of [[new Tally(), 5], [Object.freeze(new Tally()), 0]]) {
    const handler = (_, context) => (context.count = 4, context.count++, context.count);
    assert.deepEqual([(await running(handler, { middleware: [adding(tally)] })).code, tally.count], [5, after]);
  }
});

test("a cause that is no error is printed whole, with a mark where it loops", async () => {
  const cause = { id: 7n, none: null, twice: [1, 1], inner: new RangeError("far") };
  cause.self = cause;
  assert.equal(
    (await throwing(new Error("x", { cause }))).stderr.split("\n").at(-2),
    'Caused by: {"id":"7","none":null,"twice":[1,1],"inner":"RangeError: far","self":"..."}',
  );
});

test("a chain of causes is cut after ten, however it branches", async () => {
  const wrappers = [
    (cause) => new Error("link", { cause }),
    (inner) => new AggregateError([inner], "link"),
    (inner) => Object.assign(new Error("link"), { suppressed: inner }),
    (inner) => Object.assign(new Error("link"), { error: inner, suppressed: undefined }),
  ];
  for (const wrap of wrappers) {
    const chain = Array.from({ length: 15 }).reduce(wrap, new Error("root"));
    assert.equal((await throwing(chain)).stderr.match(/Error: link$/gm).length, 11);
  }
});

test("a closed pipe is no error, and keeps the exit code of an error that onError was printing", async () => {
  const closed = Object.assign(new Error("closed"), { code: "DOCROUTE_CLOSED_PIPE" });
  for (const thrown of [closed, new AggregateError([closed, closed])]) {
    assert.deepEqual(await throwing(thrown), { code: 0, stdout: "", stderr: "" });
  }
  for (const errors of [[], [closed, new Error("other")]]) {
    assert.equal((await throwing(new AggregateError(errors, "some failed"))).error, "some failed");
  }
  const result = await throwing(new CliError("no", { exitCode: 4 }), { onError: () => Promise.reject(closed) });
  assert.deepEqual(result, { code: 4, stdout: "", stderr: "" });
});
