// The start-up of docroute and its peers, side by side. It also redraws docs/start.svg.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { BUDGET_BYTES, bundleSize } from "../tests/support/bundle_size.ts";
import { drawChart } from "./start/chart.ts";
import { LINE, measure } from "./start/measure.ts";
import { inWorkshop } from "./start/workshop.ts";
import { median, printTable, root, runJson, runText, RUNTIMES } from "./support.ts";

const ROUNDS = Number(process.env.ROUNDS ?? 101);
const PEERS = ["sade", "brocli", "cac", "gunshi", "citty", "docopt", "commander", "stricli", "optique", "yargs"];
const FRAMEWORKS = ["docroute", ...PEERS];
/** The most that docroute may take, against the fastest peer of the same run. */
const BUDGETS = { Deno: 1, Bun: 1.5, binary: 1.05 };
const BINARY_FLAGS = ["--compile", "--minify", "--splitting", "--bytecode", "--format=esm"];
const WITH_CONSOLE = "Printing with `console.log`";
const IDLE_PLUGINS = "With idle `config` and `prompts`";
const SILENT = { expect: /^$/ };

/** `[tool, its words, what to expect]`, by the name of a row. */
const CASES = {
  empty: ["empty", LINE, SILENT],
  ...Object.fromEntries(FRAMEWORKS.map((name) => [name, [name]])),
  [WITH_CONSOLE]: ["console"],
  "`--help`": ["docroute", ["--help"], { expect: /Commands:/ }],
  "A mistyped option": ["docroute", [...LINE, "--mored"], { code: 2, expect: /did you mean --moored/ }],
  "One completion": ["completing", ["completion", "__reply2", "bash", "naval_fate mine "], { expect: /remove\0set/ }],
  [IDLE_PLUGINS]: ["plugins"],
  "With a duration, a size, a list and a map": ["formats"],
  "With a file that must exist": ["file"],
  "100 eager commands": ["eager_100"],
  "1,000 lazy commands": ["lazy_1000"],
  "With zod": ["zod"],
  "With zod at need, and not needed": ["zod_at_need"],
};

/** Measures each case, where `start` gives the command that runs a tool. */
function measureCases(start, cwd) {
  const cases = Object.entries(CASES)
    .map(([name, [tool, words = LINE, rest]]) => [name, { command: [...start(tool), ...words], ...rest }]);
  return measure(Object.fromEntries(cases), ROUNDS, cwd);
}

function measureRuntime(runtime, cwd) {
  const results = measureCases((tool) => [...runtime, "probe.js", `./tools/${tool}.js`], cwd);
  const { ms, mb } = results.empty;
  for (const each of Object.values(results)) Object.assign(each, { ms: each.ms - ms, mb: each.mb - mb });
  return results;
}

function compile(tool, cwd) {
  const entry = `${tool}.main.js`;
  writeFileSync(join(cwd, entry), `import { run } from "./tools/${tool}.js";\nawait run(process.argv.slice(2));\n`);
  runText([...RUNTIMES.Bun, "build", ...BINARY_FLAGS, entry, "--outfile", `${tool}.bin`], { cwd });
  return [join(cwd, `${tool}.bin`)];
}

function assertChecksNumbers(tool, cwd) {
  const words = LINE.with(LINE.indexOf("2"), "two");
  const { stdout } = spawnSync(RUNTIMES.Bun[0], ["probe.js", `./tools/${tool}.js`, ...words], {
    cwd,
    encoding: "utf8",
  });
  assert.doesNotMatch(stdout, /^set 1/m, `${tool} does not check its numbers`);
}

await inWorkshop((cwd) => {
  for (const tool of FRAMEWORKS) assertChecksNumbers(tool, cwd);
  const [deno, bun] = [RUNTIMES.Deno, RUNTIMES.Bun].map((runtime) => measureRuntime(runtime, cwd));
  const binary = measureCases((tool) => compile(tool, cwd), cwd);
  const figures = (name) => [deno[name].ms, deno[name].mb, bun[name].ms, bun[name].mb, binary[name].whole];
  printTable(
    ["", "Deno: cold ms", "MB", "Bun: cold ms", "MB", "Binary: whole ms"],
    Object.keys(CASES).map((name) => [name, ...figures(name).map((figure) => figure.toFixed(1))]),
  );

  const times = (ratio) => `${ratio.toFixed(2)}×`;
  const againstBest = (all, key) =>
    ["docroute", WITH_CONSOLE].map((name) => times(all[name][key] / Math.min(...PEERS.map((peer) => all[peer][key]))));
  printTable(["Against the fastest peer", "Budget", "Measured", "With `console.log`"], [
    ["Cold path on Deno", `${BUDGETS.Deno}×`, ...againstBest(deno, "ms")],
    ["Cold path on Bun", `${BUDGETS.Bun}×`, ...againstBest(bun, "ms")],
    ["A binary, whole process", `${BUDGETS.binary}×`, ...againstBest(binary, "whole")],
  ]);

  for (const [runtime, all] of Object.entries({ Deno: deno, Bun: bun })) {
    const warm = runJson([...RUNTIMES[runtime], "warm.js"], { cwd });
    console.log(
      `${runtime}: an empty process takes ${all.empty.whole.toFixed(0)} ms;`,
      `idle plugins make a whole one ${times(all[IDLE_PLUGINS].whole / all.docroute.whole)} as long;`,
      `a warm parse takes ${median(warm.docroute).toFixed(1)} µs, and cac's ${median(warm.cac).toFixed(1)}.`,
    );
  }
  console.log(`The bundle is ${(bundleSize(cwd) / 1024).toFixed(1)} KB, against a budget of ${BUDGET_BYTES / 1024}.`);

  const bars = (all) => FRAMEWORKS.map((name) => [name, all[name].ms]);
  writeFileSync(join(root, "docs/start.svg"), drawChart({ Deno: bars(deno), Bun: bars(bun) }));
});
