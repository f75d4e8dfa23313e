import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root, succeed } from "./process.ts";

/**
 * The bytes of `createRouter` and Naval Fate, with no zod, minified and gzipped, where the package is installed.
 * `whole` is one file with everything. `start` is the one file that a good command line reads of a split bundle.
 */
export function bundleSizes(cwd) {
  copyFileSync(join(root, "bench/start/tools/docroute.js"), join(cwd, "sized.js"));
  const sizeWith = (...flags) => {
    succeed(["bun", "build", "--minify", "--target=bun", "--outdir=sized", ...flags, "sized.js"], { cwd });
    // Each runtime's zlib gives another size, so it is always Bun's.
    const gzip = 'console.log(`${require("node:zlib").gzipSync(await Bun.stdin.bytes(), { level: 9 }).length}`)';
    return Number(succeed(["bun", "-e", gzip], { input: readFileSync(join(cwd, "sized/sized.js")) }));
  };
  return { whole: sizeWith(), start: sizeWith("--splitting") };
}
