// Writes a set of new files into a folder, for `init` and `import --run`.
import { Buffer } from "node:buffer";
import {
  closeSync,
  existsSync,
  lstatSync,
  mkdirSync,
  openSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { FileProblem } from "./problems.ts";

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

/** The contents by path, with `/` between the folders. */
export type Files = Record<string, Uint8Array | string>;

export function isScript(content: Uint8Array | string): boolean {
  return Buffer.from(content.slice(0, 2)).toString() === "#!";
}

/** Writes all of the files or none, and never over a file that exists. */
export function writeNewFiles(folder: string, files: Files): void {
  checkFree(folder, Object.keys(files));
  const undoSteps: (() => void)[] = [];
  try {
    for (const [path, content] of Object.entries(files)) {
      const file = resolve(folder, path);
      makeFolder(dirname(file), undoSteps);
      // On a full disk the file is made, and only the writing fails.
      const descriptor = openSync(file, "wx", isScript(content) ? 0o777 : 0o666);
      undoSteps.push(() => rmSync(file));
      try {
        writeFileSync(descriptor, content);
      } finally {
        closeSync(descriptor);
      }
    }
  } catch (error) {
    for (const undo of undoSteps.reverse()) undo();
    throw error;
  }
}

function makeFolder(folder: string, undoSteps: (() => void)[]): void {
  if (existsSync(folder)) return;
  // On Windows, even the top of a path may be missing.
  if (dirname(folder) !== folder) makeFolder(dirname(folder), undoSteps);
  mkdirSync(folder);
  undoSteps.push(() => rmdirSync(folder));
}
