// The folder that a build writes into. A file there is either the earlier one or the new one, and always whole.
import { lstatSync, mkdirSync, mkdtempSync, realpathSync, renameSync, rmdirSync, rmSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { CliError } from "../../../mod.ts";
import { messageOf } from "../../dispatch/api/errors.ts";

export interface WrittenFile {
  path: string;
  size: number;
}

/** The work folder lies inside `out`, as a file can be moved in one step only within its file system. */
export async function inWorkFolder<Result>(
  out: string,
  body: (work: string, staged: string) => Promise<Result>,
): Promise<Result> {
  let firstMade: string | undefined;
  let work: string;
  try {
    firstMade = firstMissingFolder(resolve(out));
    mkdirSync(out, { recursive: true });
    work = mkdtempSync(join(realpathSync(out), ".docroute-"));
  } catch (error) {
    throw new CliError(`cannot write into ${out}: ${messageOf(error)}`);
  }
  try {
    mkdirSync(join(work, "staged"));
    return await body(work, join(work, "staged"));
  } finally {
    rmSync(work, { recursive: true, force: true, maxRetries: 3 });
    if (firstMade) removeEmptyFolders(resolve(out), firstMade);
  }
}

/** Moves `files` into `out` in their order, and then removes the `stale` ones. */
export function deliver(
  staged: string,
  out: string,
  files: readonly string[],
  stale: readonly string[],
): WrittenFile[] {
  for (const name of files) {
    if (lstatSync(join(out, name), { throwIfNoEntry: false })?.isDirectory()) throwNotOurs(join(out, name));
  }
  for (const name of files) renameSync(join(staged, name), join(out, name));
  for (const name of stale) rmSync(join(out, name), { force: true });
  return files.map((name) => ({ path: join(out, name), size: statSync(join(out, name)).size }));
}

export function throwNotOurs(file: string): never {
  throw new CliError(`${file} was not built by docroute, so it is left alone; move it away, or give another --out`);
}

function firstMissingFolder(folder: string): string | undefined {
  return lstatSync(folder, { throwIfNoEntry: false }) ? undefined : firstMissingFolder(dirname(folder)) ?? folder;
}

function removeEmptyFolders(deepest: string, highest: string): void {
  try {
    for (let folder = deepest; folder.startsWith(highest); folder = dirname(folder)) rmdirSync(folder);
  } catch {
    // It holds what the build has written.
  }
}
