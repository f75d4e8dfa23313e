import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { root, succeed } from "./process.ts";

/** The bytes of `createRouter` and Naval Fate, with no zod, as one minified and gzipped file. */
export function bundleSize() {
  const code = succeed(["bun", "build", "--minify", "--target=bun", join(root, "bench/start/tools/docroute.js")]);
  return gzipSync(code, { level: 9 }).length;
}
