import assert from "node:assert/strict";
import { test } from "node:test";
import { completeWord } from "docroute/plugin";
import { invoke } from "docroute/testing";
import { expectedFor } from "./model.ts";
import { inputFor, routerFor, scenarioFor } from "./scenarios.ts";

const SEEDS = Array.from({ length: 1500 }, (_, index) => index + 1);

/** What a handler or a completer was given, for the options of a scenario. */
function observe({ texts }, args, { globals, sourceOf }) {
  const view = (some, valueOf) => Object.fromEntries(some.flatMap(Object.keys).map((name) => [name, valueOf(name)]));
  return {
    args: view(texts.slice(-1), (name) => args[name]),
    globals: view(texts.slice(0, -1), (name) => globals[name]),
    sources: view(texts, sourceOf),
  };
}

test("a router gives the values and the sources that the model does", { timeout: 120_000 }, async () => {
  const counts = { error: 0, tie: 0, typed: 0, env: 0, config: 0, default: 0 };
  for (const seed of SEEDS) {
    const scenario = scenarioFor(seed);
    const expected = expectedFor(scenario);
    if (!expected) {
      counts.tie++;
      continue;
    }
    let seen = "error";
    const router = routerFor(scenario, { handler: (args, context) => void (seen = observe(scenario, args, context)) });
    const { words, env, files } = inputFor(scenario);
    const { code, stderr } = await invoke(router, words, { env, files });
    assert.deepEqual({ seed, code, seen }, { seed, code: expected === "error" ? 2 : 0, seen: expected });
    if (expected === "error") counts.error += Number(/^t: /.test(stderr));
    else for (const source of Object.values(expected.sources)) if (source) counts[source.kind]++;
  }
  // Each outcome is common, and the model decides nearly every scenario.
  const { tie, ...outcomes } = counts;
  assert.ok(tie < SEEDS.length / 10 && Object.values(outcomes).every((count) => count > 100), JSON.stringify(counts));
});

test("a completer at the end of a whole line gets what the handler would", { timeout: 120_000 }, async () => {
  let compared = 0;
  for (const seed of SEEDS) {
    const scenario = scenarioFor(seed);
    const expected = expectedFor(scenario);
    // With a second line or a pair, the user may still be on the way to another outcome.
    const isSettled = scenario.lines.length === 1 &&
      scenario.lines[0].slots.every(({ alternatives }) => alternatives.every(({ length }) => length === 1));
    if (!isSettled || typeof expected !== "object") continue;
    let seen;
    const complete = { rest: (_, context) => (seen = observe(scenario, context.args, context), []) };
    const { words, env, files } = inputFor(scenario);
    const tab = { name: "tab", takeOver: (run) => completeWord(run, words, "").then(() => 0) };
    await invoke(routerFor(scenario, { handler() {}, complete }, [tab]), [], { env, files });
    assert.deepEqual({ seed, seen }, { seed, seen: expected });
    compared++;
  }
  assert.ok(compared > 200, `${compared}`);
});
