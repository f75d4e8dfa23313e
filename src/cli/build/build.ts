// The steps of `docroute build`.
import { statSync } from "node:fs";
import { join } from "node:path";
import type { Output } from "../../host/io.ts";
import { FileProblem } from "../problems.ts";
import { assertReplaceableBinary, compile, executableName } from "./binary.ts";
import { findBun } from "./bun.ts";
import { deliver, inWorkFolder, type WrittenFile } from "./out_folder.ts";
import { prepare } from "./prepare.ts";
import { writeRelease } from "./release.ts";
import { writeScript } from "./script.ts";
import type { Build, Job } from "./state.ts";
import { hostTarget, targetsNamed } from "./targets.ts";

/** Everything is made in a work folder, and moved to its place only when all of it is there. */
export async function build(job: Job, progress: Output, signal: AbortSignal): Promise<WrittenFile[]> {
  if (statSync(job.entry).isDirectory()) throw new FileProblem("is a folder; name the module that runs the router");
  const bun = findBun(job.entry);
  return await inWorkFolder(job.out, async (work, staged) => {
    const session = { job, bun, work, staged, progress, signal };
    progress.write(`Reading and checking the tool, with Bun ${bun.version}\n`);
    const build = { ...session, tool: await prepare(session) };
    const { files, stale = [] } = await writeFiles(build);
    signal.throwIfAborted();
    return deliver(staged, job.out, files, stale);
  });
}

async function writeFiles(build: Build): Promise<{ files: string[]; stale?: string[] }> {
  const { job, tool, bun, staged } = build;
  if (job.isScript) return await writeScript(build);
  if (job.targets.length) return { files: await writeRelease(build, targetsNamed(job.targets, bun)) };
  const name = executableName(tool.fileName, hostTarget());
  assertReplaceableBinary(join(job.out, name));
  await compile(build, join(staged, name));
  return { files: [name] };
}
