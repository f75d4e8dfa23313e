// The last step of bundling. It uses Bun's command line, so that the author can give it any flag.
import { CliError } from "../../../mod.ts";
import { isAtLeast, runBun } from "./bun.ts";
import type { Build } from "./state.ts";

/**
 * Names are not shortened, as stacks and `constructor.name` show them. With short names, `--keep-names` would put each
 * one back by a call at every start. Like this it does so only where two names clash.
 */
const MINIFY = ["--minify-syntax", "--minify-whitespace", "--keep-names"];

/** Bun would put in the value that the variable has now. */
const KEEP_NODE_ENV = ["--define", "process.env.NODE_ENV=process.env.NODE_ENV"];

/** `advice` is added to the error if Bun fails. */
export async function runBundler(build: Build, flags: readonly string[], advice = ""): Promise<void> {
  const { bun, tool, job, work, progress, signal } = build;
  // A runtime prints the whole line of an uncaught error.
  const shortLines = isAtLeast(bun, "1.5.0") ? ["--line-limit=120"] : [];
  const common = ["--splitting", "--format=esm", ...MINIFY, ...KEEP_NODE_ENV, ...shortLines];
  // Bun keeps a draft in the current folder, and leaves it if it is interrupted. But the words may name files.
  const cwd = job.words.length ? undefined : work;
  const ending = await runBun(bun, ["build", tool.bundle, ...common, ...flags, ...job.words], { signal, cwd });
  // The author's flags may ask for a report.
  if (job.words.length || !ending.isSuccess) progress.write(ending.stdout + ending.stderr);
  if (!ending.isSuccess) throw new CliError(`Bun failed, so nothing was written${advice}`);
}
