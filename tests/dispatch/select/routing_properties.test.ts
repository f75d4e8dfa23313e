import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { SEED } from "../../support/grammars.ts";
import { runSample } from "../../support/samples.ts";

const LITERALS = ["a", "b", "c"];
const literals = (maxLength) => fc.array(fc.constantFrom(...LITERALS), { maxLength });
const tail = fc.array(fc.constantFrom("<x>", "<y>...", "[<z>]", "[-v]", "[--to=<t>]", ...LITERALS), { maxLength: 3 });
const modules = fc.uniqueArray(
  fc.record({ head: literals(2), tails: fc.array(tail, { minLength: 1, maxLength: 2 }) }),
  { minLength: 2, maxLength: 4, selector: ({ head }) => `${head}` },
);
const lines = fc.array(fc.array(fc.constantFrom(...LITERALS, ...LITERALS, "w", "-v", "--to=1"), { maxLength: 4 }), {
  minLength: 8,
  maxLength: 8,
});

const isLiteral = (token) => LITERALS.includes(token);
const opensWith = (words, start) => start.every((word, index) => word === words[index]);

function openingsOf({ head, tails }) {
  return tails.map((tail) => {
    const tokens = [...head, ...tail].filter((token) => !token.startsWith("[-"));
    const end = tokens.findIndex((token) => !isLiteral(token));
    return end < 0 ? tokens : tokens.slice(0, end);
  });
}

/** The words that all of a module's lines open with, which is what a lazy entry is named. */
function nameOf(module) {
  const [first, ...others] = openingsOf(module);
  return first.filter((_, index) => others.every((other) => opensWith(other, first.slice(0, index + 1))));
}

function routerOf(modules, isLazy) {
  const commands = modules.map((module) => ({
    usage: `Usage:${module.tails.map((tail) => `\n  t ${[...module.head, ...tail].join(" ")}`).join("")}`,
    lazy: isLazy && nameOf(module).join(" "),
  }));
  return { commands: { ...commands } };
}

test("a handler runs only with as many literal words as any other module's opening", { timeout: 60_000 }, async () => {
  let contested = 0;
  await fc.assert(
    fc.asyncProperty(modules, lines, async (modules, lines) => {
      for (const words of lines) {
        const { ran, args } = await runSample(routerOf(modules, false), words);
        if (ran === undefined) continue;
        const matched = LITERALS.reduce((sum, word) => sum + Number(args[word] ?? 0), 0);
        const typed = words.filter((word) => word[0] !== "-");
        const rivals = modules.filter((_, index) => `${index}` !== ran).flatMap(openingsOf)
          .filter((opening) => opensWith(typed, opening));
        for (const opening of rivals) assert.ok(opening.length <= matched, `${words}: ${opening}`);
        if (rivals.some(({ length }) => length)) contested++;
      }
    }),
    { seed: SEED, numRuns: 2000 },
  );
  assert.ok(contested > 100, `${contested}`);
});

test("eager and lazy entries give the same answer", { timeout: 60_000 }, async () => {
  // A lazy entry has its name to itself, so no other module's line may open with that and go as far.
  const canBeLazy = (modules) =>
    modules.every((module) =>
      modules.every((other) =>
        other === module || !nameOf(module).length || nameOf(other).length > nameOf(module).length ||
        !openingsOf(other).some((opening) => opensWith(opening, nameOf(module)))
      )
    );
  let ran = 0;
  await fc.assert(
    fc.asyncProperty(modules.filter(canBeLazy), lines, async (modules, lines) => {
      for (const words of lines) {
        const eager = await runSample(routerOf(modules, false), words);
        const lazy = await runSample(routerOf(modules, true), words);
        assert.deepEqual([lazy.code, lazy.ran, lazy.args], [eager.code, eager.ran, eager.args], `${words}`);
        if (eager.ran) ran++;
      }
    }),
    { seed: SEED, numRuns: 1000 },
  );
  assert.ok(ran > 500, `${ran}`);
});
