// Runs a program for its help. Nothing else in `import` starts a process.
import { Buffer } from "node:buffer";
import { type ChildProcess, spawn } from "node:child_process";
import process from "node:process";
import { LONGEST_HELP } from "../read_help.ts";
import type { HelpOutcome } from "./explore.ts";

/** Keeps pagers, colours and prompts away, and asks for lines that are seldom wrapped. */
const QUIET_ENV = { PAGER: "cat", GIT_PAGER: "cat", MANPAGER: "cat", NO_COLOR: "1", TERM: "dumb", COLUMNS: "120" };

const START_ERRORS: Record<string, string> = { ENOENT: "no such program", EACCES: "permission denied" };

/** Runs `program ...words --help` with no shell and no input. Nothing of its process group outlives the call. */
export function runHelp(
  program: string,
  words: readonly string[],
  { timeout, signal }: { timeout: number; signal: AbortSignal },
): Promise<HelpOutcome> {
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    const child = spawn(program, [...words, "--help"], {
      stdio: ["ignore", "pipe", "pipe"],
      env: { ...process.env, ...QUIET_ENV },
      // It gets a process group of its own, and no terminal to ask questions on.
      detached: process.platform !== "win32",
      windowsHide: true,
    });
    const stdout: Uint8Array[] = [];
    const stderr: Uint8Array[] = [];
    let size = 0;
    let isEnded = false;
    const timer = setTimeout(() => end(() => resolve({ failure: `gave no help within ${timeout / 1000} s` })), timeout);
    const abort = () => end(() => reject(signal.reason));

    function end(settle: () => void): void {
      if (isEnded) return;
      isEnded = true;
      clearTimeout(timer);
      signal.removeEventListener("abort", abort);
      if (child.exitCode === null && child.signalCode === null) killGroup(child);
      child.stdout?.destroy();
      child.stderr?.destroy();
      settle();
    }

    const collectIn = (chunks: Uint8Array[]) => (chunk: Uint8Array) => {
      size += chunk.length;
      if (size > LONGEST_HELP) end(() => resolve({ failure: "printed over 512 KiB, which is too long for a help" }));
      else chunks.push(chunk);
    };
    signal.addEventListener("abort", abort);
    child.stdout?.on("data", collectIn(stdout));
    child.stderr?.on("data", collectIn(stderr));
    child.on("error", ({ code = "", message }: Error & { code?: string }) => {
      end(() => resolve({ failure: START_ERRORS[code] ?? message }));
    });
    // What it left running would hold the pipes open.
    child.on("exit", () => killGroup(child));
    child.on("close", (code) => {
      const [printed = "", complained = ""] = [stdout, stderr].map((chunks) => Buffer.concat(chunks).toString("utf8"));
      // Some print a banner on one stream and the help on the other.
      const isOnStderr = !printed.trim() || !/usage|--\w/i.test(printed) && /usage/i.test(complained);
      end(() => resolve({ help: isOnStderr ? complained : printed, hasFailed: code !== 0 }));
    });
  });
}

function killGroup(child: ChildProcess): void {
  if (!child.pid) return;
  try {
    process.kill(-child.pid, "SIGKILL");
  } catch {
    // The group has ended already, or this is Windows, which has none.
    child.kill("SIGKILL");
  }
}
