// deno-lint-ignore-file no-process-global -- importing `node:process` would cost Deno the time that this file avoids
// Looks for files at every start, so it loads nothing and never makes Deno ask for a permission.

interface Runtimes {
  Deno?: {
    build: { os: string };
    permissions: { querySync(descriptor: { name: "read"; path: string }): { state: string } };
    statSync(path: string): { size: number };
    cwd(): string;
  };
  Bun?: { file(path: string): { size: number } };
}

/** Whether a file is there, is not empty, and may be looked at. */
export function hasContent(path: string): boolean {
  const { Deno: deno, Bun: bun } = globalThis as Runtimes;
  try {
    if (deno) {
      return deno.permissions.querySync({ name: "read", path }).state === "granted" && !!deno.statSync(path).size;
    }
    // Bun takes longer to load `fs` than to run all the rest.
    return !!(bun ? bun.file(path) : process.getBuiltinModule("fs").statSync(path, { throwIfNoEntry: false }))?.size;
  } catch {
    return false;
  }
}

/** `"darwin"`, `"windows"`, `"linux"` and so on. */
export function operatingSystem(): string {
  const { Deno: deno } = globalThis as Runtimes;
  if (deno) return deno.build.os;
  return process.platform === "win32" ? "windows" : process.platform;
}

/** How many folders lie above the current one, or 0 if that cannot be known. */
export function foldersAbove(): number {
  const { Deno: deno } = globalThis as Runtimes;
  try {
    if (deno && deno.permissions.querySync({ name: "read", path: "." }).state !== "granted") return 0;
    const folder = deno ? deno.cwd() : process.cwd();
    return folder.split(operatingSystem() === "windows" ? "\\" : "/").slice(1).filter(Boolean).length;
  } catch {
    return 0;
  }
}
