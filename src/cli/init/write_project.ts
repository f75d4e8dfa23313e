import { Buffer } from "node:buffer";
import { closeSync, existsSync, mkdirSync, openSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { checkFree } from "../import/tool/write_files.ts";

/** The contents by path, with `/` between the folders. */
export type Files = Record<string, Uint8Array | string>;

export function isScript(content: Uint8Array | string): boolean {
  return Buffer.from(content.slice(0, 2)).toString() === "#!";
}

/** Writes all of the files or none, and never over a file that exists. */
export function writeProject(folder: string, files: Files): void {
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
