import assert from "node:assert/strict";
import { test } from "node:test";
import { UsageSyntaxError } from "docroute";
import { completion } from "docroute/completion";
import { config } from "docroute/config";
import { mcp } from "docroute/mcp";
import { prompts } from "docroute/prompts";
import fc from "fast-check";
import { z } from "zod";
import { SEED } from "../../support/grammars.ts";
import { comparing, telling } from "../../support/short_path.ts";

const of = (...choices) => fc.constantFrom(...choices);
const DESCRIPTIONS = [
  "-v, --verbose  [env: V]",
  "--to=<t>  [env: TO] [default: d]",
  "--to=<t>  [secret] [env: TO2]",
  "--to  [deprecated]",
  "--verb=<v>  A prefix of --verbose.",
  "--n=<n>  [type: integer] [env: N]",
  "--at <p> <q>  [words: 2]",
  "--tag=<t>  [separator: ,] [env: TO]",
  "--[no-]x  [env: V]",
];
const descriptions = fc.subarray(DESCRIPTIONS, { maxLength: 3 }).map((lines) => lines.join("\n"));
const head = fc.array(of("a", "b", "c"), { maxLength: 2 }).map((words) => words.join(" "));
const tail = fc.array(
  of(
    "a",
    "b",
    "<x>",
    "[<y>]",
    "[<z>...]",
    "[options]",
    "[options]",
    "[options]",
    "[-v]",
    "[-v | --n=<n>]",
    "[(-v --n=<n>)]",
    "--n=<n>",
    "[--]",
  ),
  { maxLength: 3 },
).map((parts) => parts.join(" "));
const module = fc.record({
  head,
  tails: fc.array(tail, { minLength: 1, maxLength: 2 }),
  descriptions,
  isLazy: fc.boolean(),
  traits: of({}, {}, {}, { aliases: ["w"] }, { optionsFirst: true }, { passThrough: true }, { deprecated: true }),
});
const tool = fc.record({
  modules: fc.uniqueArray(module, { minLength: 1, maxLength: 4, selector: ({ head }) => head }),
  group: fc.option(descriptions, { freq: 2 }),
  options: descriptions,
});
const piece = of(
  "a",
  "b",
  "c",
  "w",
  "1",
  "1",
  "-v",
  "--verb",
  "--t",
  "-vv",
  "-v=false",
  "--to",
  "--to=a",
  "--n 1",
  "--n a",
  "--at a b",
  "--tag=a,b",
  "--no-x",
  "--",
  "help",
);
const run = fc.record({
  module: fc.nat(),
  before: fc.oneof({ arbitrary: of([]), weight: 3 }, { arbitrary: fc.array(piece, { maxLength: 2 }), weight: 2 }),
  after: fc.array(piece, { maxLength: 2 }),
  env: of({}, {}, { V: "1" }, { TO: "e", N: "2" }, { TO2: "f", V: "0" }, { N: "bad" }),
});

function settingsOf({ modules, group, options }) {
  const commands = modules.map(({ head, tails, descriptions, isLazy, traits }, index) => {
    const usage = `Usage:${tails.map((tail) => `\n  t ${head} ${tail}`).join("")}\n\n${descriptions}`;
    const command = { usage, handler: telling(index), ...traits };
    return isLazy && head ? { name: head, aliases: traits.aliases, load: () => command } : command;
  });
  const groups = group === null ? [] : [{ usage: `Usage: t c [options] <command>\n\n${group}` }];
  return { name: "t", options, commands: [...groups, ...commands] };
}

test("the short path, the general one and a built tool agree on random routers", { timeout: 120_000 }, async () => {
  const counts = { short: 0, general: 0, refused: 0 };
  await fc.assert(
    fc.asyncProperty(tool, fc.array(run, { minLength: 12, maxLength: 12 }), async (tool, runs) => {
      const serve = await comparing(() => settingsOf(tool)).catch((error) =>
        assert.ok(error instanceof UsageSyntaxError, error)
      );
      for (const { module, before, after, env } of serve ? runs : []) {
        const words = [...before, tool.modules[module % tool.modules.length].head, ...after].join(" ").split(" ")
          .filter(Boolean);
        counts[await serve(words, env)]++;
      }
    }),
    { seed: SEED, numRuns: 1000 },
  );
  assert.ok(counts.short > 500 && counts.general > 100 && counts.refused > 500, JSON.stringify(counts));
});

test("a command in a group, with global options, variables, tags, a schema and middleware, takes the short path", async () => {
  const go = {
    usage:
      "Usage: t db go [options] <n>\n\n<n>  [type: integer]\n--wait=<t>  [format: duration] [env: WAIT]\n-v, --verbose  Loud.",
    schema: { n: z.number().min(1) },
    handler: telling("go"),
  };
  const serve = await comparing(() => ({
    name: "t",
    options: "-v, --verbose  [env: VERBOSE]\n--token=<t>  [secret] [env: TOKEN]",
    plugins: [config({ files: ["t.json"], profiles: true }), prompts(), mcp(), completion()],
    middleware: [(_, next) => next()],
    commands: [{ usage: "Usage: t db [--url=<u>] <command>" }, { name: "db go", aliases: ["db g"], load: () => go }],
  }));
  assert.equal(await serve("-v db --url=u go 1".split(" "), { WAIT: "1s", TOKEN: "k" }), "short");
  assert.equal(await serve("db g --wait 2s 1".split(" "), { VERBOSE: "1" }), "short");
  assert.equal(await serve("db go 1 --profile=x".split(" ")), "refused");
  assert.equal(await serve("db go 0".split(" ")), "refused");
});
