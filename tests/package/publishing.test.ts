import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ENTRIES, tarball } from "../support/package.ts";
import { root, run, slowTest, succeed } from "../support/process.ts";

slowTest("the packed package is clean", () => {
  const files = succeed(["tar", "-tzf", tarball()]);
  assert.match(files, /^package\/dist\/mod\.js$/m);
  assert.doesNotMatch(files, /^package\/(tests|bench|examples|scripts)\//m);
  succeed(["publint", "--strict", tarball()]);
  succeed(["attw", tarball()]);
});

slowTest("Deno's checks for publishing are clean", () => {
  const { exports } = JSON.parse(readFileSync(join(root, "deno.json"), "utf8"));
  assert.deepEqual(Object.keys(exports).map((name) => `docroute${name.slice(1)}`), ENTRIES);
  for (const check of [["doc", "--lint", ...Object.values(exports)], ["publish", "--dry-run", "--allow-dirty"]]) {
    const { code, stderr } = run(["deno", ...check]);
    assert.deepEqual([code, stderr.match(/warning(?!s\.ts)/i)], [0, null], stderr);
  }
});
