// deno-lint-ignore-file no-process-global -- importing `node:process` would cost Deno the time that this file avoids

interface OpenFile {
  /** Gives 0 or `null` at the end. */
  readSync(buffer: Uint8Array): number | null;
  close(): void;
}

interface DenoFiles {
  permissions: { querySync(descriptor: { name: "read"; path: string }): { state: string } };
  openSync(path: string): OpenFile;
}

/** The `code` of the error for a file that Deno has not been allowed to read. */
export const NEEDS_ALLOW_READ = "NEEDS_ALLOW_READ";

/** Reads at most `limit` bytes, as a pipe or a device may have no end. It never makes Deno ask for a permission. */
export function readStart(path: string, limit: number): Uint8Array {
  const file = open(path);
  try {
    const bytes = new Uint8Array(limit);
    let length = 0;
    for (let read; length < limit && (read = file.readSync(bytes.subarray(length)));) length += read;
    return bytes.subarray(0, length);
  } finally {
    file.close();
  }
}

function open(path: string): OpenFile {
  const deno = (globalThis as { Deno?: DenoFiles }).Deno;
  if (deno) {
    if (deno.permissions.querySync({ name: "read", path }).state === "granted") return deno.openSync(path);
    throw Object.assign(new Error("no permission to read"), { code: NEEDS_ALLOW_READ });
  }
  const fs = process.getBuiltinModule("fs");
  const descriptor = fs.openSync(path, "r");
  return { readSync: (buffer) => fs.readSync(descriptor, buffer), close: () => fs.closeSync(descriptor) };
}
