import { lstatSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { FileProblem } from "../../problems.ts";
import type { ToolFile } from "./modules.ts";

const MOST_NAMED = 5;

/** Throws a `FileProblem` if anything stands where one of the files, or a folder on the way to it, would go. */
export function checkFree(folder: string, paths: readonly string[]): void {
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) throw new FileProblem("is not a folder");
  const taken = [...new Set(paths.flatMap((path) => obstacleTo(folder, path) ?? []))];
  if (!taken.length) return;
  const more = taken.length > MOST_NAMED ? ` and ${taken.length - MOST_NAMED} more` : "";
  throw new FileProblem(`already has ${taken.slice(0, MOST_NAMED).join(", ")}${more}; nothing was written`);
}

/** A link counts too, as it could lead out of the folder. */
function obstacleTo(folder: string, path: string): string | undefined {
  const parts = path.split("/");
  for (let length = 1; length <= parts.length; length++) {
    const start = parts.slice(0, length).join("/");
    const found = lstatSync(join(folder, start), { throwIfNoEntry: false });
    if (!found) return undefined;
    if (length === parts.length || !found.isDirectory()) return start;
  }
  return undefined;
}

/** Writes nothing unless every file is new. */
export function writeNewFiles(folder: string, files: readonly ToolFile[]): void {
  checkFree(folder, files.map(({ path }) => path));
  for (const { path } of files) mkdirSync(dirname(join(folder, path)), { recursive: true });
  for (const { path, code } of files) writeFileSync(join(folder, path), code, { flag: "wx" });
}
