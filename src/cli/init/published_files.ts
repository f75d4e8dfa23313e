// Reads the files that `npm pack` would take from a copy of docroute. The machine may have no npm.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, statSync } from "node:fs";
import { join, relative, sep } from "node:path";
import process from "node:process";
import { FileProblem } from "../problems.ts";
import { filesBelow } from "../source/find_files.ts";
import { readManifest } from "./origin.ts";

/** npm takes these whatever `files` says. */
const ALWAYS_PUBLISHED = ["LICENSE", "README.md"];

/** These fields of package.json serve only those who work on docroute, but an installer may act on them. */
const FOR_DEVELOPMENT = ["allowScripts", "config", "devDependencies", "scripts"];

export function isBuilt(copy: string): boolean {
  return existsSync(join(copy, "dist/mod.js"));
}

/** The contents by path, with `/` between the folders. */
export function publishedFiles(copy: string): Record<string, Uint8Array | string> {
  const manifest = readManifest(join(copy, "package.json"));
  // Where `dist/mod.js` has not been built, Bun loads the `dist/mod.ts` beside it.
  const patterns = [...ALWAYS_PUBLISHED, ...manifest.files ?? [], ...isBuilt(copy) ? [] : ["dist/*.ts"]];
  const files = patterns.flatMap((pattern) => filesMatching(copy, pattern));
  const fields = Object.entries(manifest).filter(([field]) => !FOR_DEVELOPMENT.includes(field));
  return {
    "package.json": `${JSON.stringify(Object.fromEntries(fields), null, 2)}\n`,
    ...Object.fromEntries(files.map((file) => [relative(copy, file).replaceAll(sep, "/"), readFileSync(file)])),
    ...!isBuilt(copy) && { "dist/lint.js": bundledLintPlugin(copy) },
  };
}

export function throwNotBuilt(copy: string): never {
  throw new FileProblem(`nothing was written, as docroute is not built; run "npm ci" in ${copy}`);
}

/** oxlint runs on Node, even in a project for Bun, and so cannot load the plugin from its source. */
function bundledLintPlugin(copy: string): Uint8Array {
  const bun = process.versions.bun ? process.execPath : "bun";
  const { status, stdout } = spawnSync(bun, ["build", "--target=node", "lib/lint.ts"], {
    cwd: copy,
    maxBuffer: 2 ** 26,
  });
  return status === 0 ? stdout : throwNotBuilt(copy);
}

/** Knows only the patterns that our package.json has: a file, a folder and `folder/*.ending`. */
function filesMatching(copy: string, pattern: string): string[] {
  const [start = "", ending] = pattern.split("/*");
  const path = join(copy, start);
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found) return [];
  if (!found.isDirectory()) return [path];
  return filesBelow(path, (file) => !ending || file.endsWith(ending) && !relative(path, file).includes(sep));
}
