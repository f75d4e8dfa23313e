import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { tarball } from "../../tests/support/package.ts";
import { inFolder, root, succeed, writeFiles } from "../../tests/support/process.ts";
import { largePeers, variantFiles } from "./variants.ts";

/** Runs `body` in a folder outside the project, where docroute and its peers are all installed packages. */
export function inWorkshop(body) {
  return inFolder({}, (cwd) => {
    for (const name of ["package.json", "package-lock.json"]) cpSync(join(root, "bench", name), join(cwd, name));
    cpSync(join(root, "bench/start"), cwd, { recursive: true });
    const read = (name) => readFileSync(join(cwd, "tools", name), "utf8");
    const mineSource = read("docroute.js").match(/export const mine = [^]*?\n};/)[0];
    writeFiles(join(cwd, "tools"), { ...variantFiles(mineSource), ...largePeers(read) });
    succeed(["npm", "ci"], { cwd });
    succeed(["npm", "install", "--no-save", tarball()], { cwd });
    return body(cwd);
  });
}
