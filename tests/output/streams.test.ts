// When the records of a stream are written, and how a stream ends.
import assert from "node:assert/strict";
import { test } from "node:test";
import { CliError, createRouter } from "docroute";
import { dataHandler } from "docroute/output";
import { LIST, listing, terminalOf } from "../support/data.ts";

/** `produce` gets a function that waits until the output so far ends with some text. */
async function writesOf(produce, { isTerminal = false, failAt = Infinity } = {}) {
  const writes = [];
  let check = () => {};
  const printed = (end) => new Promise((resolve) => (check = () => writes.join("").endsWith(end) && resolve())());
  function write(text) {
    writes.push(text);
    check();
    if (writes.length >= failAt) throw new CliError("disk full");
  }
  const router = createRouter({ name: "t", commands: [{ usage: LIST, handler: dataHandler(() => produce(printed)) }] });
  const code = await router.run(["list"], { stdout: { write, isTerminal, columns: 80 }, stderr: { write() {} } });
  return { code, writes };
}

function* count(from, to) {
  for (let n = from; n <= to; n++) yield { n };
}

test("no record is held back while the source is idle", async () => {
  for (const isTerminal of [false, true]) {
    const { writes } = await writesOf(async function* (printed) {
      for (const [from, to] of [[1, 1], [2, 2500], [2501, 2502]]) {
        yield* count(from, to);
        await printed(`${to}\n`);
      }
    }, { isTerminal });
    assert.equal(writes.join(""), (isTerminal ? "N\n" : "") + [...count(1, 2502)].map(({ n }) => `${n}\n`).join(""));
  }
});

test("a fast source is written in batches of whole lines, none of them large", async () => {
  const { writes } = await writesOf(async function* () {
    yield* count(1, 20_000);
  });
  assert.ok(writes.length < 10_000, `${writes.length}`);
  assert.ok(writes.every((text) => text.endsWith("\n") && text.split("\n").length <= 1001));
});

test("a source that never waits does not keep timers from firing", async () => {
  const { code } = await writesOf(async function* () {
    let hasFired = false;
    setTimeout(() => hasFired = true);
    while (!hasFired) yield {};
  });
  assert.equal(code, 0);
});

test("later rows widen a column, and a new column brings new headings", async () => {
  const { writes } = await writesOf(async function* (printed) {
    yield { a: 1, b: "x" };
    await printed("x\n");
    yield { a: 1000, b: "y" };
    yield { a: 2, b: "z", c: 3 };
  }, { isTerminal: true });
  assert.equal(writes.join(""), "A  B\n1  x\n1000  y\n\nA     B  C\n2     z  3\n");
});

test("a record is read when it comes, even if the source uses the object again", async () => {
  const list = listing(async function* () {
    for (const record = { n: 1 }; record.n < 3; record.n++) yield record;
  });
  assert.equal((await list("", terminalOf(80))).stdout, "N\n1\n2\n");
});

test("an error comes after all the records before it", async () => {
  const list = listing(async function* () {
    yield* count(1, 500);
    throw new CliError("lost", { exitCode: 3 });
  });
  for (const [words, options, last] of [["", {}, "500"], ["--json", {}, '{"n":500}'], ["", terminalOf(80), "500"]]) {
    const { code, stdout, stderr } = await list(words, options);
    assert.deepEqual([code, stdout.split("\n").slice(-2), stderr], [3, [last, ""], "t: lost\n"]);
  }
});

test("a write that fails closes the source, even if a timer made it", async () => {
  for (const isTerminal of [false, true]) {
    let isClosed = false;
    const { code, writes } = await writesOf(async function* (printed) {
      try {
        yield { n: 0 };
        await printed("0\n");
        yield* count(1, Infinity);
      } finally {
        isClosed = true;
      }
    }, { isTerminal, failAt: 1 });
    assert.deepEqual([code, isClosed, writes.length], [1, true, 1]);
  }
});
