import { cpSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { existsSync } from "node:fs";
import { root, succeed } from "./process.ts";

/** Runs `body` with a copy of the project as a commit would have it: nothing built and nothing installed. */
export async function withCopy(body) {
  const copy = mkdtempSync(join(tmpdir(), "docroute-copy-"));
  try {
    const files = succeed(["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]).split("\0");
    for (const file of files.filter((file) => file && existsSync(join(root, file)))) {
      cpSync(join(root, file), join(copy, file));
    }
    return await body(copy);
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

/** Runs `body` with the path of what `npm pack` makes of the project. */
export function withTarball(body) {
  return withCopy((copy) => {
    symlinkSync(join(root, "node_modules"), join(copy, "node_modules"));
    return body(join(copy, succeed(["npm", "pack", "--silent"], { cwd: copy }).trim().split("\n").at(-1)));
  });
}
