import { spawn } from "node:child_process";
import process from "node:process";
import { baseEnv } from "./process.ts";

/**
 * Starts a program in a process group of its own, and takes the next of `replies` each time that it prints.
 * Its input stays open until a reply ends it. Gives its output, and its exit code or the signal that it died by.
 */
export function converse([program, ...args], replies, { env = {}, input = "" } = {}) {
  const child = spawn(program, args, { env: { ...baseEnv, ...env }, detached: true });
  const result = { stdout: "", stderr: "" };
  const watchdog = setTimeout(() => process.kill(-child.pid, "SIGKILL"), 30_000);
  if (input) child.stdin.write(input);
  child.stderr.on("data", (chunk) => result.stderr += chunk);
  child.stdout.on("data", (chunk) => {
    result.stdout += chunk;
    replies.shift()?.(child);
  });
  return new Promise((resolve) =>
    child.on("close", (code, signal) => (clearTimeout(watchdog), resolve({ ...result, end: signal ?? code })))
  );
}

/** As `kill` does. */
export const send = (signal) => (child) => process.kill(child.pid, signal);

/** As a terminal does. */
export const sendToGroup = (signal) => (child) => process.kill(-child.pid, signal);
