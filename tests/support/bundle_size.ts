import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { root, succeed } from "./process.ts";

export const BUDGET_BYTES = 24 * 1024;

/**
 * The bytes of `createRouter` and Naval Fate as one file, with no zod, minified and gzipped, where the package is
 * installed. Each runtime's zlib gives another size, and the budget is for Bun's.
 */
export function bundleSize(cwd) {
  copyFileSync(join(root, "bench/start/tools/docroute.js"), join(cwd, "sized.js"));
  return gzipSync(succeed(["bun", "build", "--minify", "--target=bun", "sized.js"], { cwd }), { level: 9 }).length;
}
