import assert from "node:assert/strict";
import { baseEnv, run } from "./process.ts";

export const shellWords = (words) => words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");

/** Runs a shell command at a real terminal, and gives what the terminal received, which must be something. */
export function atTerminal(command, { env = {}, columns = 80 } = {}) {
  const line = `stty cols ${columns} rows 50; ${command}`;
  const options = { env: { ...baseEnv, TERM: "xterm", SHELL: "/bin/sh", ...env }, input: "", timeout: 60_000 };
  const { stdout: screen, stderr } = run(["script", "-qec", line, "/dev/null"], options);
  assert.ok(screen, `${command} printed nothing\n${stderr}`);
  // Deno clears its own progress line.
  return screen.replaceAll("\x1b[0G\x1b[2K\x1b[J", "").replaceAll("\r\n", "\n");
}
