import { Buffer } from "node:buffer";
import { closeSync, openSync, readSync, statSync } from "node:fs";
import { runBundler } from "./bundler.ts";
import { throwNotOurs } from "./out_folder.ts";
import type { Build } from "./state.ts";
import { hostTarget, installedRuntime, isWindows, packageOf } from "./targets.ts";

/** Without these, a binary loads the `.env` and runs the `bunfig.toml` of whatever folder it is started in. */
const NO_AUTOLOAD = ["--no-compile-autoload-dotenv", "--no-compile-autoload-bunfig"];

/** How an executable of Linux, macOS or Windows starts, in hexadecimal. */
const EXECUTABLE = /^(7f454c46|cffaedfe|4d5a)/;

export function executableName(fileName: string, target: string): string {
  return isWindows(target) ? `${fileName}.exe` : fileName;
}

/** Writes a binary for `target`, or for this machine. */
export async function compile(build: Build, file: string, target = hostTarget()): Promise<void> {
  const { bun, job, progress } = build;
  // Machine code takes the place of bytecode.
  const bytecode = job.words.includes("--aot") ? [] : ["--bytecode"];
  const flags = ["--compile", ...bytecode, ...NO_AUTOLOAD, `--outfile=${file}`];
  if (target === hostTarget()) {
    progress.write(`Compiling for ${target}\n`);
    return await runBundler(build, flags);
  }

  const runtime = installedRuntime(target, job.entry, bun);
  flags.push(`--target=bun-${target}`, ...runtime ? [`--compile-executable-path=${runtime}`] : []);
  progress.write(`Compiling for ${target}, with ${runtime ? packageOf(target) : "a runtime that Bun downloads"}\n`);
  const install = `npm install --no-save --force ${packageOf(target)}@${bun.version}`;
  await runBundler(
    build,
    flags,
    runtime ? "" : `. If it could not download its runtime for ${target}, run: ${install}`,
  );
}

/** With `--out=.`, a script of the author's may have the tool's name. */
export function assertReplaceableBinary(file: string): void {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return;
  const head = Buffer.alloc(4);
  const descriptor = openSync(file, "r");
  readSync(descriptor, head);
  closeSync(descriptor);
  if (!EXECUTABLE.test(head.toString("hex"))) throwNotOurs(file);
}
