// Finds Bun and runs it.
import { spawn, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import process from "node:process";
import { CliError } from "../../../mod.ts";
import { foldersAbove } from "../init/origin.ts";
import type { BunProgram } from "./state.ts";

/** The first release that makes bytecode of an ES module. */
export const OLDEST_BUN = "1.3.9";

const HOW_TO_GET_IT = 'Add it to the project with "npm install --save-dev bun", or see https://bun.com/get.';

/** The first Bun that is new enough: the project's, the one that runs this command, or one on PATH. */
export function findBun(entry: string): BunProgram {
  const onPath = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const paths = [
    // The file has this name on every platform.
    ...foldersAbove(resolve(entry)).map((folder) => join(folder, "node_modules/bun/bin/bun.exe")),
    ...process.versions.bun ? [process.execPath] : [],
    ...onPath.map((folder) => resolve(folder, process.platform === "win32" ? "bun.exe" : "bun")),
  ];
  let tooOld: BunProgram | undefined;
  for (const path of paths.filter((path) => existsSync(path))) {
    // npm leaves a file that cannot run if it was not allowed to run Bun's install script.
    const version = /^\d+\.\d+\.\d+/.exec(spawnSync(path, ["--version"], { encoding: "utf8" }).stdout ?? "")?.[0];
    if (!version) continue;
    if (isAtLeast({ path, version }, OLDEST_BUN)) return { path, version };
    tooOld ??= { path, version };
  }
  const found = tooOld ? `${tooOld.path} is ${tooOld.version}` : "none was found";
  throw new CliError(`build needs Bun ${OLDEST_BUN} or later, but ${found}. ${HOW_TO_GET_IT}`);
}

export function isAtLeast({ version }: BunProgram, oldest: string): boolean {
  return version.localeCompare(oldest, "en", { numeric: true }) >= 0;
}

export interface Ending {
  isSuccess: boolean;
  isLate: boolean;
  stdout: string;
  stderr: string;
}

/** Throws if `signal` aborts, but only once Bun has ended, so that nothing writes into a folder that is being removed. */
export async function runBun(
  { path }: BunProgram,
  words: readonly string[],
  { signal, cwd, seconds }: { signal: AbortSignal; cwd?: string; seconds?: number },
): Promise<Ending> {
  signal.throwIfAborted();
  const child = spawn(path, words, { cwd, stdio: ["ignore", "pipe", "pipe"] });
  const ending = { isSuccess: false, isLate: false, stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => ending.stdout += text);
  child.stderr.setEncoding("utf8").on("data", (text) => ending.stderr += text);

  // The tool's own code may be listening for a milder signal.
  const kill = () => child.kill("SIGKILL");
  let timer = seconds && setTimeout(() => (ending.isLate = true, kill()), seconds * 1000);
  signal.addEventListener("abort", kill);
  try {
    ending.isSuccess = await new Promise((resolve, reject) => {
      child.on("error", reject).on("close", (code) => resolve(code === 0));
      // A program that the tool has started may keep the pipes open for ever.
      child.on("exit", (code) => {
        clearTimeout(timer);
        timer = setTimeout(() => resolve(code === 0), 500);
      });
    });
  } finally {
    clearTimeout(timer);
    signal.removeEventListener("abort", kill);
    child.stdout.destroy();
    child.stderr.destroy();
  }
  signal.throwIfAborted();
  return ending;
}
