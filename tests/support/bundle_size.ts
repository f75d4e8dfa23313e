import { join } from "node:path";
import { root, succeed } from "./process.ts";

/** The bytes of `createRouter` and Naval Fate, with no zod, as one minified and gzipped file. */
export function bundleSize() {
  const code = succeed(["bun", "build", "--minify", "--target=bun", join(root, "bench/start/tools/docroute.js")]);
  // Each runtime's zlib gives another size, so it is always Bun's.
  const gzip = 'console.log(`${require("node:zlib").gzipSync(await Bun.stdin.bytes(), { level: 9 }).length}`)';
  return Number(succeed(["bun", "-e", gzip], { input: code }));
}
