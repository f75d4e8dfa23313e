import assert from "node:assert/strict";
import { test } from "node:test";
import { invoke } from "docroute/testing";
import { buildWith } from "../../support/short_path.ts";

const handler = ({ n }, { stdout }) => stdout.write(n);
const go = (n) => ({ usage: `Usage: t go [--n=<n>]\n\n--n=<n>  [default: ${n}]`, handler });
const lazy = (module) => ({ name: "t", commands: [{ name: "go", load: () => module }] });

test("what the build prepared is used only for the very settings that it saw", async () => {
  const other = { name: "stop", load: () => ({ usage: "Usage: t stop", handler }) };
  const settings = {
    name: "t",
    commands: [go(1), other],
    options: "-q  Quiet.",
    plugins: [{ name: "p", options: "-p  P." }],
  };
  const build = await buildWith(settings);
  assert.ok(build.isPreparedFor({ ...settings, description: "New.", commands: [{ default: go(1) }, { ...other }] }));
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
    { version: "2" },
    { abbreviations: false },
    { commands: [{ ...go(1), passThrough: true }, other] },
    { completion: () => import("docroute/completion") },
    { topics: { go: "" } },
    { plugins: [{ name: "p", options: "-P  P." }] },
    { plugins: [{ name: "p", options: "-p  P.", commands: () => [{ usage: "Usage: t more", handler }] }] },
  ];
  for (const change of changes) assert.ok(!build.isPreparedFor({ ...settings, ...change }), JSON.stringify(change));
  assert.equal((await invoke(build({ ...settings, commands: [go(2)] }), ["go"])).stdout, "2");
  await assert.rejects(invoke(build({ ...settings, commands: [{ usage: "[", handler }] }), ["go"]), {
    name: "UsageSyntaxError",
  });
});

test("a lazy module that differs from what the build saw is read again", async () => {
  const built = await buildWith(lazy(go(1)));
  const run = (module, build = built) => invoke(build(lazy(module)), ["go"]);
  assert.equal((await run(go(1))).stdout, "1");
  assert.equal((await run(go(2))).stdout, "2");
  assert.equal((await run(go(3), await buildWith(lazy(undefined)))).stdout, "3");
  assert.match(
    (await run({ usage: "Usage: t go [", handler })).stderr,
    /^t: cannot load command "go": line 1, column 13/,
  );
});
