// The start-up of docroute and its peers, side by side. It also redraws docs/start.svg.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { BUDGET_BYTES, bundleSize } from "../tests/support/bundle_size.ts";
import { drawChart } from "./start/chart.ts";
import { LINE, measure } from "./start/measure.ts";
import { inWorkshop } from "./start/workshop.ts";
import { median, printTable, root, runJson, runText, RUNTIMES } from "./support.ts";

const ROUNDS = Number(process.env.ROUNDS ?? 41);
const PEERS = ["sade", "brocli", "cac", "gunshi", "citty", "docopt", "commander", "stricli", "optique", "yargs"];
const FRAMEWORKS = ["docroute", ...PEERS];
/** The most that the cold path may take, against the fastest peer of the same run. */
const COLD_BUDGETS = { Deno: 1, Bun: 1.5 };
const IDLE_PLUGINS = "With `config` and `prompts`, and no work for them";
const SILENT = { expect: /^$/ };

/** `[tool, its words, what to expect]`, by the name of a row. */
const SCENARIOS = {
  "Printing with `context.stdout`": ["stdout"],
  "`--help`": ["docroute", ["--help"], { expect: /Commands:/ }],
  "A mistyped option": ["docroute", [...LINE, "--mored"], { code: 2, expect: /did you mean --moored/ }],
  "One completion": ["completing", ["completion", "__reply", "bash", "naval_fate mine "], { expect: /remove\0set/ }],
  [IDLE_PLUGINS]: ["plugins"],
  "100 eager commands": ["eager_100"],
  "2 lazy commands": ["lazy_2"],
  "1,000 lazy commands": ["lazy_1000"],
  "Their table alone, with no router": ["table_1000", LINE, SILENT],
  "1,000 lazy commands, computed `import()`": ["computed_1000"],
  "With zod": ["zod"],
  "With `zod/mini`": ["zod_mini"],
  "`--help`, with zod in a lazy module": ["zod_lazy", ["--help"], { expect: /Commands:/ }],
};

const BUILDS = {
  "No flags": [],
  "`--minify --splitting --bytecode --format=esm`": ["--minify", "--splitting", "--bytecode", "--format=esm"],
};

function measureRuntime(start, cwd) {
  const probe = (tool, words = LINE, rest = {}) => ({
    command: [...start, "probe.js", `./tools/${tool}.js`, ...words],
    ...rest,
  });
  const results = measure(
    {
      empty: probe("empty", LINE, SILENT),
      ...Object.fromEntries(FRAMEWORKS.map((name) => [name, probe(name)])),
      ...Object.fromEntries(Object.entries(SCENARIOS).map(([name, scenario]) => [name, probe(...scenario)])),
    },
    ROUNDS,
    cwd,
  );
  const { ms, mb } = results.empty;
  for (const each of Object.values(results)) {
    Object.assign(each, { ms: each.ms - ms, low: each.low - ms, high: each.high - ms, mb: each.mb - mb });
  }
  const warm = runJson([...start, "warm.js"], { cwd });
  return { ...results, warm: { docroute: median(warm.docroute), cac: median(warm.cac) } };
}

function measureBinaries(cwd) {
  const tools = {
    "An empty program": "empty",
    "Naval Fate": "docroute",
    "With zod": "zod",
    "With `zod/mini`": "zod_mini",
    "1,000 lazy commands": "lazy_1000",
  };
  const cases = {};
  for (const [label, tool] of Object.entries(tools)) {
    writeFileSync(
      join(cwd, `${tool}.main.js`),
      `import { run } from "./tools/${tool}.js";\nawait run(process.argv.slice(2));\n`,
    );
    for (const [index, [build, flags]] of Object.entries(BUILDS).entries()) {
      runText([...RUNTIMES.Bun, "build", "--compile", ...flags, `${tool}.main.js`, "--outfile", `${tool}${index}`], {
        cwd,
      });
      cases[label + build] = { command: [join(cwd, `${tool}${index}`), ...LINE], ...tool === "empty" && SILENT };
    }
  }
  const results = measure(cases, ROUNDS, cwd);
  return Object.keys(tools).map((
    label,
  ) => [label, ...Object.keys(BUILDS).map((build) => results[label + build].whole.toFixed(1))]);
}

await inWorkshop((cwd) => {
  const runtimes = Object.keys(RUNTIMES);
  const results = runtimes.map((runtime) => measureRuntime(RUNTIMES[runtime], cwd));
  const row = (name) => [
    name,
    ...results.flatMap((all) => {
      const { ms, low, high, whole, mb } = all[name];
      return [`${ms.toFixed(1)} (${low.toFixed(1)}–${high.toFixed(1)})`, whole.toFixed(0), mb.toFixed(1)];
    }),
  ];
  const columns = runtimes.flatMap((runtime) => [`${runtime}: cold ms`, "Process ms", "MB"]);
  printTable(["Framework", ...columns], ["empty", ...FRAMEWORKS].map(row));
  printTable(["docroute", ...columns], Object.keys(SCENARIOS).map(row));
  printTable(["Binary, process ms", ...Object.keys(BUILDS)], measureBinaries(cwd));

  const best = (all, key) => Math.min(...PEERS.map((peer) => all[peer][key]));
  const times = (ratio) => `${ratio.toFixed(2)}×`;
  const kilobytes = (bytes) => `${(bytes / 1024).toFixed(1)} KB`;
  printTable(["Measure", "Budget", "Measured"], [
    ...runtimes.map((runtime, index) => [
      `Cold path on ${runtime}, against the fastest peer`,
      `${COLD_BUDGETS[runtime]}×`,
      times(results[index].docroute.ms / best(results[index], "ms")),
    ]),
    ...runtimes.map((runtime, index) => [
      `Idle \`config\` and \`prompts\` against a plain run, whole process on ${runtime}`,
      "1.15×",
      times(results[index][IDLE_PLUGINS].whole / results[index].docroute.whole),
    ]),
    ["`createRouter` and Naval Fate, minified and gzipped", `${BUDGET_BYTES / 1024} KB`, kilobytes(bundleSize(cwd))],
  ]);

  const ratios = {
    "Peak memory, against the leanest peer": (all) => all.docroute.mb / best(all, "mb"),
    "1,000 lazy commands against 2, whole process": (all) =>
      all["1,000 lazy commands"].whole / all["2 lazy commands"].whole,
    "The same, with a computed `import()`": (all) =>
      all["1,000 lazy commands, computed `import()`"].whole / all["2 lazy commands"].whole,
    "Warm parse, against cac": ({ warm }) => warm.docroute / warm.cac,
    "One completion against a plain run, whole process": (all) => all["One completion"].whole / all.docroute.whole,
  };
  printTable(
    ["Measure", ...runtimes],
    Object.entries(ratios).map(([name, of]) => [name, ...results.map((all) => times(of(all)))]),
  );
  console.log(
    `Warm parse: ${
      results.map(({ warm }, index) => `${warm.docroute.toFixed(1)} µs on ${runtimes[index]}`).join(", ")
    }.`,
  );

  const bars = (all) => FRAMEWORKS.map((name) => [name, all[name].ms]);
  writeFileSync(
    join(root, "docs/start.svg"),
    drawChart(Object.fromEntries(runtimes.map((runtime, index) => [runtime, bars(results[index])]))),
  );
});
