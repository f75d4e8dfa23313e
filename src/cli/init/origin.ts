// Where the running copy of docroute came from, so that a new project installs it from there too.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { VERSION } from "../version.ts";

const FROM_REGISTRY = `^${VERSION}`;

/** Such as `file:../x.tgz`, `./x`, `/x`, `~/x`, `C:\x` or `x.tgz`, but not the range `~1.0`. */
const PATH = /^(?:file:|(?=\.{0,2}[/\\]|~\/|[a-z]:[/\\]|[^:]*\.(?:tgz|tar(?:\.gz)?)$))(.*)/i;

type Dependencies = Record<string, string | undefined>;

interface Manifest {
  name?: string;
  version?: string;
  type?: string;
  exports?: Record<string, unknown>;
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

/** What the package.json in `project` must say to get docroute from where the one in `copy` came from. */
export function specifierFor(project: string, copy: string | undefined): string {
  // Deno keeps what it fetched in folders that are named after the version.
  if (!copy || basename(copy) === VERSION || copy.includes(`${sep}.deno${sep}`)) return FROM_REGISTRY;
  const asFile = (path: string) => `file:${relative(project, path).replaceAll(sep, "/")}`;
  for (const host of foldersAbove(copy).filter((folder) => basename(folder) === "node_modules").map(dirname)) {
    const specifier = declaredIn(host, copy);
    if (!specifier) continue;
    const path = PATH.exec(specifier)?.[1];
    if (path === undefined) return specifier;
    const file = specifier.startsWith("file:///") ? fileURLToPath(specifier) : path.replace(/^~(?=\/)/, homedir);
    if (existsSync(resolve(host, file))) return asFile(resolve(host, file));
  }
  // A clone, or an installation of which no record is kept, such as npm's global one.
  return asFile(copy);
}

/** The kind of place that a result of `specifierFor` names. */
export function kindOf(specifier: string): "registry" | "folder" | "other" {
  if (!/[:/]/.test(specifier)) return "registry";
  return specifier.startsWith("file:") && !/\.(tgz|tar|tar\.gz)$/i.test(specifier) ? "folder" : "other";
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
