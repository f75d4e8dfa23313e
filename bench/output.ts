// The time and memory of a stream of records in a pipe. `bun bench/output.ts 10000` makes the longest stream that long.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import process from "node:process";
import { median, printTable, root, RUNTIMES } from "./support.ts";

const LONGEST = Number(process.argv[2] ?? 1_000_000);
const COUNTS = [LONGEST / 10, LONGEST / 2, LONGEST].map(Math.ceil);
const RUNS = 3;

/** The tool must end well, with nothing but its figures on standard error. */
function measure(runtime, words, reader, lines) {
  const tool = [...runtime, `${root}bench/output_tool.ts`, ...words];
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync("bash", ["-o", "pipefail", "-c", `"$@" | ${reader}`, "bash", ...tool], {
    encoding: "utf8",
  });
  const seconds = (performance.now() - start) / 1000;
  assert.deepEqual([status, Number(stdout)], [0, lines], stderr);
  return { seconds, ...JSON.parse(stderr) };
}

function cellOf(...measurement) {
  const runs = Array.from({ length: RUNS }, () => measure(...measurement));
  const [seconds, megabytes] = ["seconds", "megabytes"].map((key) => median(runs.map((run) => run[key])));
  return `${seconds.toFixed(2)} s, ${Math.round(megabytes)} MB`;
}

const rows = Object.entries(RUNTIMES).flatMap(([name, runtime]) =>
  [["tabs", []], ["JSON", ["--json"]]].map(([format, flags]) => [
    `${name}, ${format}`,
    ...COUNTS.map((count) => cellOf(runtime, [`${count}`, ...flags], "wc -l", count)),
    cellOf(runtime, ["Infinity", ...flags], "head | wc -l", 10),
  ])
);
printTable(["Records", ...COUNTS.map((count) => count.toLocaleString("en")), "Endless, into `head`"], rows);
