// How the time and memory of `parse` grow from 10,000 words to 100,000. Each figure comes from fresh processes.
import { fileURLToPath } from "node:url";
import { median, printTable, runJson, RUNTIMES } from "./support.ts";
import { CASES } from "./scaling_cases.ts";

const ROUNDS = 7;
const MOST_GROWTH = 15;
const probe = fileURLToPath(new URL("scaling_probe.ts", import.meta.url));

for (const [runtime, command] of Object.entries(RUNTIMES)) {
  const rows = Object.entries(CASES).map(([name, { sizes = [10_000, 100_000] }]) => {
    const [small, large] = sizes.map((size) => {
      const runs = Array.from({ length: ROUNDS }, () => runJson([...command, probe, name, `${size}`]));
      return { ms: median(runs.map((run) => run.ms)), mb: median(runs.map((run) => run.mb)) };
    });
    if (!large) return [name, "", small.ms.toFixed(1), "", "", small.mb.toFixed(1), ""];
    const growth = (key) =>
      `${(large[key] / small[key]).toFixed(1)}×${large[key] > MOST_GROWTH * small[key] ? " OVER" : ""}`;
    return [
      name,
      small.ms.toFixed(1),
      large.ms.toFixed(1),
      growth("ms"),
      small.mb.toFixed(1),
      large.mb.toFixed(1),
      growth("mb"),
    ];
  });
  printTable([runtime, "ms, 10,000", "ms, 100,000", "Growth", "MB, 10,000", "MB, 100,000", "Growth"], rows);
}
