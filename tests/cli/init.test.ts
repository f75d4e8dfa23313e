import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { specifierFor } from "../../src/cli/init/origin.ts";
import { VERSION } from "../../src/cli/version.ts";
import { inFolder } from "../support/process.ts";

const COPY = "host/node_modules/docroute";
const declaring = (docroute, key = "dependencies") => ({
  "host/package.json": JSON.stringify({ [key]: { docroute } }),
});
const recording = (resolved) => ({
  "host/node_modules/.package-lock.json": JSON.stringify({ packages: { "node_modules/docroute": { resolved } } }),
});

const ORIGINS = [
  ["a range", declaring("~0.1.0"), "~0.1.0"],
  ["a git URL", declaring("git+https://example.invalid/d.git#v1"), "git+https://example.invalid/d.git#v1"],
  ["an archive's URL", declaring("https://example.invalid/d.tgz"), "https://example.invalid/d.tgz"],
  ["an archive, as npm writes it", declaring("file:../a b.tgz", "devDependencies"), "file:../a b.tgz"],
  ["an archive, as Bun writes it", declaring("./../a b.tgz"), "file:../a b.tgz"],
  ["an archive that is gone", declaring("file:gone.tgz"), `file:../${COPY}`],
  ["an archive that was not saved", recording("file:../a b.tgz"), "file:../a b.tgz"],
  ["a registry, not saved", recording("https://example.invalid/docroute/-/docroute-0.1.0.tgz"), `^${VERSION}`],
  ["a store", declaring("file:../a b.tgz"), "file:../a b.tgz", "host/node_modules/.pnpm/d/node_modules/docroute"],
  ["Deno's cache", {}, `^${VERSION}`, `cache/npm/docroute/${VERSION}`],
  ["a clone", declaring("^9"), "file:../host/clone", "host/clone"],
  ["a damaged manifest", { "host/package.json": "{" }, `file:../${COPY}`],
  ["a manifest with a byte-order mark", { "host/package.json": `\uFEFF${declaring("1")["host/package.json"]}` }, "1"],
];

for (const [origin, files, expected, copy = COPY] of ORIGINS) {
  test(`init finds where docroute came from: ${origin}`, () =>
    inFolder({ ...files, "a b.tgz": "" }, (folder) => {
      assert.equal(specifierFor(join(folder, "new"), join(folder, copy)), expected);
    }));
}
