// Without their guards, these inputs overflow the stack or run for years. Their speed is measured in bench/.
import assert from "node:assert/strict";
import { createParser, createRouter } from "../../mod.ts";
import { argsOf, refused } from "../support/parse.ts";
import { slowTest } from "../support/process.ts";

const range = (length, make) => Array.from({ length }, (_, index) => make(index));
const nested = (depth) => `Usage: p ${"[(".repeat(depth / 2)}<a>...${")]".repeat(depth / 2)} <b>`;

slowTest("groups nest 100 deep, and no deeper", () => {
  assert.deepEqual(argsOf(nested(100), "1 2"), { a: ["1"], b: "2" });
  for (const depth of [102, 200_000]) assert.throws(() => createParser(nested(depth)), /nest more than 100 deep/);
});

slowTest("a text may have 1 MiB, and no more", () => {
  const fill = (start, unit) => (start + unit.repeat(2 ** 20)).slice(0, 2 ** 20);
  const unitsByCode = {
    "unknown-command": ["a ", "<", "\n p a"],
    "unexpected-argument": ["-a[=b] ", "[options] "],
    "no-match": ["a|", "-ab "],
  };
  for (const [code, units] of Object.entries(unitsByCode)) {
    for (const unit of units) {
      assert.equal(refused(fill("Usage: p ", unit).replace(/\[[^\]]*$/, ""), "x").code, code, unit);
    }
  }
  for (const unit of ["[default: ", "[format: ", "[words: 2] ", "<a ", "\n -x", "\n   x", "-b ", "["]) {
    assert.equal(createParser(fill("Usage: p [options]\n\n-a=<x> ", unit)).parse([]).kind, "arguments");
  }
  assert.throws(() => createParser(`${fill("Usage: p\n\n", "x")}x`), /over 1 MiB/);
});

slowTest("a command line may have 1,000,000 words, and no more", () => {
  const words = Array(1e6).fill("x");
  assert.equal(argsOf("Usage: p <src>... <dst>", words).src.length, 1e6 - 1);
  assert.equal(refused("Usage: p <src>... <dst>", [...words, "x"]).code, "too-many-words");
});

slowTest("200 exclusive groups are matched, or refused with the right message", () => {
  const usage = `Usage: p ${range(200, (n) => `[--a${n} | --b${n}]`).join(" ")} <src>... <dst>`;
  const options = range(200, (n) => `--${"ab"[n % 2]}${n}`);
  assert.equal(argsOf(usage, [...options, "x", "y"]).dst, "y");
  assert.equal(refused(usage, [...options, "x"]).message, "missing <dst>");
  assert.equal(refused(usage, [...options, "--a199", "x", "y"]).message, "--a199 cannot be used with --b199");
});

slowTest("many flags in a loop, or offered twice, are not tried in every order", () => {
  const flags = range(60, (n) => `--f${n}`);
  const described = `\n\n${flags.join("\n")}`;
  for (const pattern of [`(${flags.join("|")})...`, "[options]...", "[options] [options]"]) {
    assert.equal(argsOf(`Usage: p [<old>] ${pattern} <new>${described}`, [...flags, "x"]).new, "x");
  }
});

slowTest("each use of an option adds to the greedy pass's budget", () => {
  const usage = `Usage: p (${range(1000, (n) => `--o${n}x --o${n + 1}x`).join(" | ")})...`;
  assert.equal(argsOf(usage, range(5000, (n) => [`--o${n % 2 * 2}x`, `--o${n % 2 * 2 + 1}x`]).flat()).o0x, 2500);
});

slowTest("a search that would take for ever is refused", () => {
  // Pairs cannot use up an odd number of flags, but only trying them all shows that.
  const flags = range(41, (n) => `--f${n}`);
  const pairs = flags.flatMap((a, index) => flags.slice(index + 1).map((b) => `${a} ${b}`));
  assert.equal(refused(`Usage: p (${pairs.join(" | ")})...`, flags).code, "too-complex");
});

slowTest("a router takes a text of very many lines or alternatives", async () => {
  for (
    const usage of [
      `Usage:${"\n t a".repeat(200_000)}`,
      `Usage: t (a|${range(100_000, (n) => `c${n}`).join("|")})`,
    ]
  ) {
    assert.equal(await createRouter({ name: "t", commands: [{ usage, handler: () => 7 }] }).run(["a"]), 7);
  }
});

slowTest("a list, a map and tuples may have 200,000 items", () => {
  const usage =
    "Usage: p [options]\n\n-l=<l>  [separator: ,] [format: size]\n-m=<m>  [format: key=value]\n-t <a> <b>...  [words: 2]";
  const size = 200_000;
  const line = [`-l${range(size, String)}`, ...range(size, (n) => [`-mk${n}=v`, "-t", "1", "2"]).flat()];
  const { l, m, t } = argsOf(usage, line);
  assert.deepEqual([l.at(-1), Object.keys(m).length, t.length], [size - 1, size, size]);
});
