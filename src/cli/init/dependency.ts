// How a new project gets docroute, in a form that its runtime's own installer accepts.
import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import { toTarGz } from "../build/archive/tar.ts";
import { type Files, isScript } from "../new_files.ts";
import { VERSION } from "../version.ts";
import { installedFrom, isFromRegistry, isGitUrl } from "./origin.ts";
import { isBuilt, publishedFiles, throwNotBuilt } from "./published_files.ts";
import type { RUNTIMES } from "./runtimes.ts";

export interface Dependency {
  /** What the project's package.json says for "docroute". */
  specifier: string;
  /** The copy of docroute that the specifier names, if it lies in the project. */
  files?: Files;
}

/**
 * Deno's installer accepts no archive, and only links to a folder. Deno reads the types of that folder as a package's
 * only if the folder is in a `node_modules`. That name also keeps formatters, linters and test runners out of it.
 * `links` in deno.json would not do: it asks the registry for the package, and Deno 2.5 fails if it is not there.
 */
const DENO_FOLDER = "vendor/node_modules/docroute";

/** The same files always give the same archive. npm dates its archives so too. */
const ARCHIVE_DATE = new Date("1985-10-26T08:15:00Z");

/** `copy` is the folder of the docroute that is running. */
export async function dependencyFor(runtime: keyof typeof RUNTIMES, copy: string | undefined): Promise<Dependency> {
  if (!copy) return { specifier: `^${VERSION}` };
  const origin = installedFrom(copy);
  if (origin && isFromRegistry(origin)) return { specifier: origin };
  // Only Bun can run a copy that is not built. Bun leaves a git URL unbuilt, whereas npm builds it as it installs.
  if (runtime !== "bun" && !isBuilt(copy)) {
    return origin && isGitUrl(origin) ? { specifier: origin } : throwNotBuilt(copy);
  }
  return runtime === "deno" ? asFolder(publishedFiles(copy)) : await asArchive(publishedFiles(copy));
}

function asFolder(files: Files): Dependency {
  const moved = Object.entries(files).map(([path, content]) => [`${DENO_FOLDER}/${path}`, content]);
  return { specifier: `file:${DENO_FOLDER}`, files: Object.fromEntries(moved) };
}

async function asArchive(files: Files): Promise<Dependency> {
  const members = Object.entries(files).map(([path, content]) => ({
    path: `package/${path}`,
    bytes: Buffer.from(content),
    mode: isScript(content) ? 0o755 : 0o644,
  }));
  const archive = await toTarGz(members, ARCHIVE_DATE);
  // Bun 1.2 caches an archive by its relative path, so it would mix up the different copies of two projects.
  const path = `vendor/docroute-${VERSION}-${createHash("sha256").update(archive).digest("hex").slice(0, 8)}.tgz`;
  return { specifier: `file:${path}`, files: { [path]: archive } };
}
