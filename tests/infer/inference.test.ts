import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { driftProgram } from "../support/drift.ts";
import { words } from "../support/parse.ts";
import { root, slowTest, succeed } from "../support/process.ts";
import { readings } from "../support/readings.ts";
import { randomTexts } from "../support/texts.ts";
import { instantiationsOf, PROGRAMS } from "../support/type_cost.ts";
import { compile } from "../support/typescript.ts";

const fixtures = join(root, "tests/fixtures/types");
const many = (length, make) => Array.from({ length }, (_, index) => make(index));

slowTest("the type tests pass under tsc", () => void succeed(["tsc", "-p", fixtures]));

slowTest("the type tests pass under deno check", () => {
  succeed(["deno", "check", ...readdirSync(fixtures).filter((name) => name.endsWith(".ts"))], { cwd: fixtures });
});

slowTest("the two readers agree on each rule of reading", async () => {
  const texts = readings.map(([, usage, line]) => ({ usage, runs: [{ argv: words(line) }, { argv: [] }] }));
  assert.equal(await compile(driftProgram(texts)), "");
});

slowTest("the two readers agree on random texts", async () => {
  const texts = randomTexts(600);
  assert.ok(texts.filter(({ runs }) => runs.length).length > 600);
  assert.equal(await compile(driftProgram(texts)), "");
});

slowTest("the drift check can fail", async () => {
  const program = driftProgram([{ usage: "Usage: p <x> [-v]", runs: [{ argv: ["a"] }] }]);
  for (const other of ["p [<x>]... [-v]", "p <x> [-v] [-w]", "p <x>", "p <x> [-v] ... ..."]) {
    assert.match(await compile(program.replace("p <x> [-v]", other)), /error TS/, other);
  }
});

slowTest("a large text is exact up to the limits and loose past them, never too deep", async () => {
  const options = (count) => `Usage: p [options]\n\n${many(count, (n) => `--o${n}=<v>  [choices: a b]`).join("\n")}`;
  const lines = (count) => `Usage:\n${many(count, (n) => `  p c${n} [<x>] [--f${n}]`).join("\n")}`;
  const exact = [
    options(790),
    lines(200),
    `Usage: p ${"[(".repeat(50)}a${")]".repeat(50)}`,
    `Usage: p ${many(30, () => "[a]".repeat(250)).join("\n ")}`,
  ];
  const loose = [
    options(3000),
    lines(201),
    `Usage: p ${"[a] ".repeat(2000)}`,
    `Usage: p${"\n".repeat(5000)}`,
    `Usage: p\n\n${"\t".repeat(700)}x`,
    `Usage: p [options]\n\n-a X${`\n  ${"[".repeat(700)}: `.repeat(10)}`,
    `Usage: p [options]\n\n-a X  [default: ${`\n  ${"[]".repeat(300)}`.repeat(10)}]`,
    `Usage: p [options]\n\n-a X  [choices: ${`\n  ${"a ".repeat(300)}`.repeat(10)}]`,
    `Usage: p [options]\n\n${"-a,".repeat(260)}`,
    `Usage: p [--${"a.".repeat(390)}]`,
    "Usage:\u00a0p [a]",
  ];
  const runs = [{ argv: [] }, { argv: ["c7"] }];
  const texts = [
    ...exact.map((usage) => ({ usage, runs })),
    ...loose.map((usage) => ({ usage, runs, mayBeLoose: true })),
  ];
  assert.equal(await compile(driftProgram(texts)), "");
});

const handler = `import type { Handler } from "docroute";
const usage = "Usage: p go <x> [--speed=<kn>]";
export const handler: Handler<typeof usage> = (args) => void args.sped;
`;

slowTest("a misspelt name gets the compiler's suggestion", async () => {
  assert.match(await compile(handler), /Property 'sped' does not exist on type '\{ [^']+ \}'\. Did you mean 'speed'\?/);
});

for (const { name, program, most } of PROGRAMS) {
  slowTest(`${name} costs the compiler at most ${most} instantiations`, async () => {
    const cost = await instantiationsOf(program);
    assert.ok(cost > 0 && cost <= most, `${cost}`);
  });
}

slowTest("a handler and a schema that disagree are refused in words that say what to do", async () => {
  const program = (exported, typed) =>
    `import { createRouter, type Handler } from "docroute";
import { z } from "zod";
const usage = "List.\\n\\nUsage:\\n  t list <limit>\\n";
const schema = { limit: z.coerce.number() };
declare const module: { usage: typeof usage; handler: Handler<typeof usage${typed}>; ${exported} };
createRouter({ name: "t", commands: [{ name: "list", load: async () => module }] });
`;
  const firstLines = async (...parts) => (await compile(program(...parts))).split("\n", 2).join("\n");
  assert.match(
    await firstLines("", ", typeof schema"),
    /t list <limit>: its handler is typed with a schema, so export/,
  );
  assert.match(await firstLines("schema: typeof schema", ""), /so write Handler<typeof usage, typeof schema>/);
});

slowTest("the error for a missing piece of context names it in its first lines", async () => {
  const output = await compile(`import { type Context, createRouter, type Handler } from "docroute";
declare const logs: { usage: "Usage: t stack logs"; handler: Handler<string, Context<"--file=<f>"> & { db: 1 }> };
createRouter({ name: "t", commands: [{ usage: "Usage: t stack <command>" }, logs] });
`);
  const firstLines = output.split("\n", 2).join("\n");
  for (const name of ["db", "globals.file"]) {
    assert.ok(firstLines.includes(`t stack logs: its handler needs context.${name}`), output);
  }
});

slowTest("the error for a schema's stray key names it", async () => {
  const output = await compile(`import { defineCommand } from "docroute";
import { z } from "zod";
defineCommand({ usage: "Usage: t <unit>", schema: { unti: z.string() }, handler() {} });
`);
  assert.match(output.split("\n", 1)[0], /the usage text has no \\"unti\\"/);
});

slowTest("the error for a misspelt setting suggests the right one, and names one type", async () => {
  const output = await compile(`import { createRouter } from "docroute";
createRouter({ name: "t", verison: "1", commands: [] });
`);
  assert.match(output, /'verison' does not exist in type 'CheckedSettings<[^&]*>'\. Did you mean to write 'version'\?/);
});
