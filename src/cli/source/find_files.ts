import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Output } from "../../host/io.ts";
import { FileProblem, forEachFile } from "../problems.ts";

export const USAGE_SUFFIX = ".usage.txt";

export function isCode(file: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(file);
}

/** Code that is no test, no declaration file, and not generated. */
export function isModule(file: string): boolean {
  return isCode(file) && !/([._](test|spec)|\.(d|docopt|gen))\.\w+$/.test(file);
}

/** The wanted files below a folder, in a fixed order. Hidden folders, `node_modules` and linked folders are skipped. */
export function filesBelow(folder: string, isWanted: (file: string) => boolean): string[] {
  return readdirSync(folder, { withFileTypes: true }).sort((a, b) => a.name < b.name ? -1 : 1).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name[0] === "." || entry.name === "node_modules") return [];
    return entry.isDirectory() ? filesBelow(path, isWanted) : isWanted(path) ? [path] : [];
  });
}

/** Each path that is a file, and the wanted files below each that is a folder. Reports a path that gives none. */
export async function findFiles(
  paths: readonly string[],
  isWanted: (file: string) => boolean,
  output: Output,
): Promise<{ files: string[]; failures: number }> {
  const files = new Set<string>();
  const failures = await forEachFile(paths, output, (path) => {
    const found = statSync(path).isDirectory() ? filesBelow(path, isWanted) : [join(path)];
    if (!found.length) throw new FileProblem(`has no file to read, such as tool${USAGE_SUFFIX}`);
    for (const file of found) files.add(file);
  });
  return { files: [...files], failures };
}
