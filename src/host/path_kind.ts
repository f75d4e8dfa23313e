// deno-lint-ignore-file no-process-global -- importing `node:process` would cost Deno the time that this file avoids

interface DenoFiles {
  permissions: { querySync(descriptor: { name: "read"; path: string }): { state: string } };
  statSync(path: string): { isDirectory: boolean };
}

/** A pipe or a device counts as a file, as it can be read like one. */
export type PathKind = "file" | "directory" | "missing";

/** The names and codes of the errors that mean "you may not look", and not "nothing is there". */
const REFUSALS = ["EACCES", "EPERM", "PermissionDenied", "NotCapable", "ERR_ACCESS_DENIED"];

/** What is at a path. Gives nothing if the process may not look, and never makes Deno ask for a permission. */
export function kindOfPath(path: string): PathKind | undefined {
  const deno = (globalThis as { Deno?: DenoFiles }).Deno;
  // A browser has no disk to look at.
  if (!deno && !globalThis.process?.getBuiltinModule) return undefined;
  try {
    if (deno && deno.permissions.querySync({ name: "read", path }).state !== "granted") return undefined;
    const isDirectory = deno
      ? deno.statSync(path).isDirectory
      : process.getBuiltinModule("fs").statSync(path).isDirectory();
    return isDirectory ? "directory" : "file";
  } catch (error) {
    const { name, code = name } = error as Error & { code?: string };
    return REFUSALS.includes(code) || REFUSALS.includes(name) ? undefined : "missing";
  }
}
