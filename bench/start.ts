// The start-up of docroute and its peers, side by side. It also redraws docs/start.svg.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { drawChart } from "./start/chart.ts";
import { binaryOf, bundleOf, sourceOf } from "./start/forms.ts";
import { LINE, measure } from "./start/measure.ts";
import { inWorkshop } from "./start/workshop.ts";
import { median, printTable, root, runJson, RUNTIMES } from "./support.ts";

const ROUNDS = Number(process.env.ROUNDS ?? 51);
const FASTEST_PEERS = ["sade", "cac", "gunshi", "brocli"];
const PEERS = [...FASTEST_PEERS, "citty", "docopt", "commander", "stricli", "optique", "yargs"];
const FRAMEWORKS = ["docroute", ...PEERS];
const LARGE = (name) => `${name}, 100 commands`;

/** `[tool, its words, what to expect]`, by the name of a row. */
const CASES = {
  empty: ["empty", LINE, { expect: /^$/ }],
  ...Object.fromEntries(FRAMEWORKS.map((name) => [name, [name]])),
  ...Object.fromEntries(["docroute", ...FASTEST_PEERS].map((name) => [LARGE(name), [`${name}_100`]])),
  "Printing with `context.stdout`": ["stdout"],
  "With an idle `config`": ["config"],
  "With a duration, a size, a list and a map": ["formats"],
  "With a file that must exist": ["file"],
  "With zod": ["zod"],
  "With zod at need, and not needed": ["zod_at_need"],
  "1,000 lazy commands": ["lazy_1000"],
  "`--help`": ["docroute", ["--help"], { expect: /Commands:/ }],
  "A mistyped option": ["docroute", [...LINE, "--mored"], { code: 2, expect: /did you mean --moored/ }],
  "One completion": ["completing", ["completion", "__reply2", "bash", "naval_fate mine "], { expect: /remove\0set/ }],
};

/** Makes each tool once, with `make`, and gives the files by tool. */
function makeAll(make, cwd) {
  const isOurs = (tool) => !["empty", ...PEERS].includes(tool.replace("_100", ""));
  const tools = new Set(Object.values(CASES).map(([tool]) => tool));
  return Object.fromEntries([...tools].map((tool) => [tool, make(tool, isOurs(tool), cwd)]));
}

/** Measures each case, where `commandFor` gives the command that runs a tool with some words. */
function measureCases(commandFor, cwd) {
  const cases = Object.entries(CASES)
    .map(([name, [tool, words = LINE, rest]]) => [name, { command: commandFor(tool, words), ...rest }]);
  return measure(Object.fromEntries(cases), ROUNDS, cwd);
}

/** Milliseconds and megabytes within the process, over an empty module. */
function measureModules(runtime, files, cwd) {
  const results = measureCases((tool, words) => [...runtime, "probe.js", ...words, files[tool]], cwd);
  const { ms, mb } = results.empty;
  for (const each of Object.values(results)) Object.assign(each, { ms: each.ms - ms, mb: each.mb - mb });
  return results;
}

function measureBinaries(cwd) {
  const files = makeAll(binaryOf, cwd);
  const results = measureCases((tool, words) => [files[tool], ...words], cwd);
  for (const each of Object.values(results)) each.ms = each.whole;
  return results;
}

function assertChecksNumbers(file, cwd) {
  const { stdout } = spawnSync(RUNTIMES.Bun[0], [file, ...LINE.with(LINE.indexOf("2"), "two")], {
    cwd,
    encoding: "utf8",
  });
  assert.doesNotMatch(stdout, /^set 1/m, `${file} does not check its numbers`);
}

await inWorkshop((cwd) => {
  const sources = makeAll((tool) => sourceOf(tool, cwd));
  for (const tool of FRAMEWORKS) assertChecksNumbers(sources[tool], cwd);
  const bundles = makeAll(bundleOf, cwd);
  const columns = {
    "Source, Deno": measureModules(RUNTIMES.Deno, sources, cwd),
    "Source, Bun": measureModules(RUNTIMES.Bun, sources, cwd),
    "Built, Deno": measureModules(RUNTIMES.Deno, bundles, cwd),
    "Built, Bun": measureModules(RUNTIMES.Bun, bundles, cwd),
    "Binary": measureBinaries(cwd),
  };
  const [headings, results] = [Object.keys(columns), Object.values(columns)];
  printTable(
    ["Milliseconds", ...headings],
    Object.keys(CASES).map((name) => [name, ...results.map((all) => all[name].ms.toFixed(1))]),
  );

  const ratios = (name, others) =>
    results.map((all) => `${(all[name].ms / Math.min(...others.map((other) => all[other].ms))).toFixed(2)}×`);
  printTable(["docroute takes", ...headings], [
    ["Against the fastest peer", ...ratios("docroute", PEERS)],
    ["The same, with 100 commands", ...ratios(LARGE("docroute"), FASTEST_PEERS.map(LARGE))],
    ["100 commands against its own 2", ...ratios(LARGE("docroute"), ["docroute"])],
  ]);
  const megabytes = (pick) => results.slice(0, -1).map((all) => pick(all).toFixed(1));
  printTable(["Peak megabytes", ...headings.slice(0, -1)], [
    ["docroute", ...megabytes((all) => all.docroute.mb)],
    ["The leanest peer", ...megabytes((all) => Math.min(...PEERS.map((peer) => all[peer].mb)))],
  ]);

  for (const [runtime, command] of Object.entries(RUNTIMES)) {
    const warm = runJson([...command, "warm.js"], { cwd });
    console.log(
      `${runtime}: an empty process takes ${columns[`Source, ${runtime}`].empty.whole.toFixed(0)} ms;`,
      `a warm parse takes ${median(warm.docroute).toFixed(1)} µs, and cac's ${median(warm.cac).toFixed(1)}.`,
    );
  }

  const bars = (all) => FRAMEWORKS.map((name) => [name, all[name].ms]);
  writeFileSync(
    join(root, "docs/start.svg"),
    drawChart({ Deno: bars(columns["Built, Deno"]), Bun: bars(columns["Built, Bun"]) }),
  );
});
