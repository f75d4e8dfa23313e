import assert from "node:assert/strict";
import { docopt } from "../support/npm_docopt.ts";
import fc from "fast-check";
import { createParser, UsageSyntaxError } from "../../mod.ts";
import { anyWords, grammar, grammarWithWords, naivelyAccepts, SEED, usageOf } from "../support/grammars.ts";
import { navalFate, parse } from "../support/parse.ts";
import { slowTest } from "../support/process.ts";

const check = (numRuns, property) => fc.assert(property, { seed: SEED, numRuns });

function wordsUsed(dictionary) {
  const uses = Object.values(dictionary).map((value) => typeof value === "string" ? 1 : value?.length ?? Number(value));
  return uses.reduce((sum, count) => sum + count, 0);
}

slowTest("a line generated from a grammar matches it, and no word is lost", () => {
  check(
    3000,
    fc.property(grammarWithWords, ([lines, words]) => {
      const result = parse(usageOf(lines), words);
      assert.equal(result.kind, "arguments", result.message);
      assert.equal(wordsUsed(result.dictionary), words.length);
    }),
  );
});

slowTest("we accept exactly what an exhaustive matcher accepts", () => {
  const nearMiss = fc.tuple(grammarWithWords, anyWords, fc.nat()).map(([[lines, words], extra, place]) => [
    lines,
    words.slice(0, 7).toSpliced(place % 7, place % 2, ...extra.slice(0, 1)),
  ]);
  const verdicts = new Set();
  check(
    6000,
    fc.property(fc.oneof(fc.tuple(grammar, anyWords), nearMiss), ([lines, words]) => {
      const { kind } = parse(usageOf(lines), words);
      verdicts.add(kind);
      assert.equal(kind, naivelyAccepts(lines, words) ? "arguments" : "error");
    }),
  );
  assert.equal(verdicts.size, 2);
});

/** Where npm's docopt 0.6.2 is wrong: its answer has more or fewer values than there were words. */
const KNOWN_FAULTS = {
  // `(go go)... go` counts `go go go` as 4.
  "a failed branch leaves its values behind": (theirs, words) => wordsUsed(theirs) > words.length,
  // `-a... | (go | -a)` counts `-a -a` as 1.
  "a later branch resets an option's count": (theirs, words) => wordsUsed(theirs) < words.length,
};

slowTest("where npm's docopt accepts a line, we agree", () => {
  let compared = 0;
  // Its reader expands every alternative, which takes minutes on a larger text.
  const small = fc.oneof(grammarWithWords, fc.tuple(grammar, anyWords)).filter(([lines]) => usageOf(lines).length < 70);
  check(
    3000,
    fc.property(small, ([lines, argv]) => {
      let theirs;
      try {
        theirs = docopt(usageOf(lines), { argv: [...argv], exit: false, help: false });
      } catch {
        return;
      }
      const ours = parse(usageOf(lines), argv).dictionary;
      assert.deepEqual(Object.keys(ours).sort(), Object.keys(theirs).sort());
      if (Object.values(KNOWN_FAULTS).some((applies) => applies(theirs, argv))) return;
      compared++;
      assert.deepEqual(ours, theirs, usageOf(lines));
    }),
  );
  assert.ok(compared > 1000);
});

slowTest("any text gives a parser or a UsageSyntaxError, any argv a result, and no prototype changes", () => {
  const piece = fc.oneof(
    {
      weight: 9,
      arbitrary: fc.constantFrom(
        ..."[]()|<>=-,: \t\n\\",
        "  ",
        "\n\n",
        "\n  p ",
        "...",
        "--",
        "-a",
        "--all",
        "--[no-]",
        "[=",
        "<x>",
        "X",
        "go",
        "options",
        "Options:",
        "usage:",
        "[default: ",
        "[choices: ",
        "[env: ",
        "__proto__",
        "--__proto__",
        "constructor",
        "\x1b[1m",
        "-5",
        "-h",
      ),
    },
    { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 3 }) },
  );
  const text = (maxLength) => fc.array(piece, { maxLength, size: "max" }).map((pieces) => pieces.join(""));
  const usage = fc.oneof(
    text(30),
    text(12).map((tail) => `Usage: p ${tail}`),
    text(30).map((tail) => `Usage: p [options]\n\n-${tail}`),
    fc.constant(navalFate),
  );
  const prototypes = () => [Object, Array, String].map(({ prototype }) => Reflect.ownKeys(prototype));
  const before = prototypes();
  check(
    6000,
    fc.property(usage, fc.array(text(3), { maxLength: 4 }), (usage, argv) => {
      let parser;
      try {
        parser = createParser(usage);
      } catch (error) {
        return assert.ok(error instanceof UsageSyntaxError, error);
      }
      const result = parser.withOptions({ env: () => "1" }).parse(argv);
      if (result.kind === "error") assert.doesNotMatch(result.message, /\p{Cc}|undefined/u);
      if (result.kind !== "arguments") return;
      assert.equal(Object.getPrototypeOf(result.args), Object.prototype);
      assert.equal(Object.keys(result.args).length, Object.keys(result.dictionary).length);
    }),
  );
  assert.deepEqual(prototypes(), before);
});
