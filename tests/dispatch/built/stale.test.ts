import assert from "node:assert/strict";
import { test } from "node:test";
import { invoke } from "docroute/testing";
import { packApp } from "../../../src/dispatch/built/pack.ts";
import { unpackApp } from "../../../src/dispatch/built/unpack.ts";
import { routerFor } from "../../../src/dispatch/run/router.ts";

const handler = ({ n }, { stdout }) => stdout.write(n);
const go = (n) => ({ usage: `Usage: t go [--n=<n>]\n\n--n=<n>  [default: ${n}]`, handler });
const lazy = (module) => ({ name: "t", commands: [{ name: "go", load: () => module }] });
const pack = async (settings) => [await packApp(settings, () => {})];

test("what the build prepared is used only for the very settings that it saw", async () => {
  const other = { name: "stop", load: () => ({ usage: "Usage: t stop", handler }) };
  const settings = {
    name: "t",
    commands: [go(1), other],
    options: "-q  Quiet.",
    plugins: [{ name: "p", options: "-p  P." }],
  };
  const packed = await pack(settings);
  assert.ok(unpackApp({ ...settings, version: "2", commands: [{ default: go(1) }, { ...other }] }, packed));
  const changes = [
    { commands: [go(2), other] },
    { commands: [other, go(1)] },
    { commands: [go(1)] },
    { commands: [{ ...go(1), aliases: ["g"] }, other] },
    { commands: [{ ...go(1), handler: undefined }, other] },
    { commands: [{ ...go(1), schema: { stray: {} } }, other] },
    { commands: [go(1), { ...other, name: "halt" }] },
    { commands: [go(1), { ...other, group: true }] },
    { commands: [go(1), undefined] },
    { options: "-Q  Quiet." },
    { topics: { go: "" } },
    { plugins: [{ name: "p", options: "-P  P." }] },
    { plugins: [{ name: "p", options: "-p  P.", commands: () => [{ usage: "Usage: t more", handler }] }] },
  ];
  for (const change of changes) {
    assert.equal(unpackApp({ ...settings, ...change }, packed), undefined, JSON.stringify(change));
  }
});

test("a lazy module that differs from what the build saw is read again", async () => {
  const packed = await pack(lazy(go(1)));
  const run = (module, from = packed) => invoke(routerFor(unpackApp(lazy(module), from)), ["go"]);
  assert.equal((await run(go(1))).stdout, "1");
  assert.equal((await run(go(2))).stdout, "2");
  assert.equal((await run(go(3), await pack(lazy(undefined)))).stdout, "3");
  assert.match(
    (await run({ usage: "Usage: t go [", handler })).stderr,
    /^t: cannot load command "go": line 1, column 13/,
  );
});
