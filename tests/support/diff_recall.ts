import assert from "node:assert/strict";
import { createParser } from "../../mod.ts";
import { diff } from "../../src/cli/diff/diff.ts";
import { appOfGrammar } from "../../src/cli/diff/version.ts";
import { readUsage } from "../../src/usage/read_usage.ts";
import { breaks, meaningOf, mutatedTexts } from "./mutations.ts";

/** How many mutations break, and those that `diff` misses. Asserts that each line which it reports is a real break. */
export async function recallOfDiff(count, seed) {
  const result = { broken: 0, missed: [] };
  for (const texts of mutatedTexts(count, seed)) {
    const found = (await diff(...texts.map((text) => appOfGrammar(readUsage(text))))).breaks;
    for (const { words } of found) {
      const [before, after] = texts.map((text) => meaningOf(createParser(text), words));
      assert.ok(before && before !== after, `a false alarm for ${words}:\n${texts.join("")}`);
    }
    if (!breaks(...texts)) continue;
    result.broken++;
    if (!found.length) result.missed.push(texts);
  }
  return result;
}
