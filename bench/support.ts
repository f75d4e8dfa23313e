import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export const RUNTIMES = {
  Deno: [`${root}node_modules/deno/deno`, "run", "-A"],
  Bun: [`${root}node_modules/.bin/bun`],
};

export function quantile(numbers, share) {
  return numbers.toSorted((a, b) => a - b)[Math.round((numbers.length - 1) * share)];
}

export const median = (numbers) => quantile(numbers, 0.5);

/** Runs a command that must succeed, and gives its output. */
export function runText([program, ...args], options = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, args, { encoding: "utf8", ...options });
  if (status !== 0) throw error ?? new Error(`${program} ${args.join(" ")} failed:\n${stdout}${stderr}`);
  return stdout;
}

export const runJson = (command, options) => JSON.parse(runText(command, options));

/** The peak resident memory of this process. Linux only. */
export function peakMegabytes() {
  return readFileSync("/proc/self/status", "utf8").match(/VmHWM:\s*(\d+)/)[1] / 1024;
}

export function printTable(header, rows) {
  console.log([header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |\n`).join(""));
}
