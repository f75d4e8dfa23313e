// Where the running copy of docroute is, and where it was installed from.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import process from "node:process";
import { VERSION } from "../version.ts";

const FROM_REGISTRY = `^${VERSION}`;

type Dependencies = Record<string, string | undefined>;

interface Manifest {
  name?: string;
  version?: string;
  type?: string;
  exports?: Record<string, unknown>;
  files?: string[];
  dependencies?: Dependencies;
  devDependencies?: Dependencies;
  optionalDependencies?: Dependencies;
  /** In npm's record of what it installed. */
  packages?: Record<string, { resolved?: string } | undefined>;
}

/** The folder of the package that is running. */
export function ownFolder(): string | undefined {
  const script = process.argv[1];
  if (!script || !existsSync(script)) return undefined;
  return foldersAbove(realpathSync(script))
    .find((folder) => readManifest(join(folder, "package.json")).name === "docroute");
}

/**
 * The specifier that the package in the folder `copy` was installed by: a range of versions, a URL or a path.
 * A clone has none, nor has an installation of which no record is kept, such as npm's global one.
 */
export function installedFrom(copy: string): string | undefined {
  // Deno keeps what it fetched in folders that are named after the version.
  if (basename(copy) === VERSION || copy.includes(`${sep}.deno${sep}`)) return FROM_REGISTRY;
  const hosts = foldersAbove(copy).filter((folder) => basename(folder) === "node_modules").map(dirname);
  return hosts.map((host) => declaredIn(host, copy)).find(Boolean);
}

/** Such as `^0.2.0`, `latest` or `npm:docroute@0.2`, but not `docroute.tgz` or `..`. */
export function isFromRegistry(specifier: string): boolean {
  return specifier.startsWith("npm:") || !/[:/\\]|^\.|\.(tgz|tar|tar\.gz)$/i.test(specifier);
}

/** Such as `git+https://host/path`, `https://host/path.git`, `github:owner/name` or `owner/name`. */
export function isGitUrl(specifier: string): boolean {
  return /^(git[+:@]|(github|gitlab|bitbucket):|https?:.*\.git(#|$)|\w[\w.-]*\/[\w.-]+(#|$))/.test(specifier) &&
    !/\.(tgz|tar|tar\.gz)$/i.test(specifier);
}

/** `host` is a project, or the cache folder of `npx` or `bunx`. */
function declaredIn(host: string, copy: string): string | undefined {
  const { dependencies, devDependencies, optionalDependencies } = readManifest(join(host, "package.json"));
  const declared = { ...optionalDependencies, ...devDependencies, ...dependencies }[basename(copy)];
  if (declared && !/^(workspace|catalog|link):/.test(declared)) return declared;
  const { packages } = readManifest(join(host, "node_modules/.package-lock.json"));
  const record = packages?.[`node_modules/${basename(copy)}`];
  return record && (!record.resolved || record.resolved.includes("/docroute/-/") ? FROM_REGISTRY : record.resolved);
}

/** The nearest first. */
export function foldersAbove(path: string): string[] {
  const parent = dirname(path);
  return parent === path ? [] : [parent, ...foldersAbove(parent)];
}

/** A package.json that is missing or damaged has nothing in it. */
export function readManifest(file: string): Manifest {
  try {
    return JSON.parse(readFileSync(file, "utf8").replace(/^\uFEFF/, "")) ?? {};
  } catch {
    return {};
  }
}
