import assert from "node:assert/strict";
import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { dependencyFor } from "../../src/cli/init/dependency.ts";
import { writeNewFiles } from "../../src/cli/new_files.ts";
import { VERSION } from "../../src/cli/version.ts";
import { inFolder, writeFiles } from "../support/process.ts";

const COPY = "host/node_modules/docroute";
const declaring = (docroute, key = "dependencies") => ({
  "host/package.json": JSON.stringify({ [key]: { docroute } }),
});
const recording = (resolved) => ({
  "host/node_modules/.package-lock.json": JSON.stringify({ packages: { "node_modules/docroute": { resolved } } }),
});
const packageIn = (copy, file = "dist/mod.js") => ({
  [`${copy}/package.json`]: JSON.stringify({ name: "docroute", files: ["dist/*.js"] }),
  [`${copy}/${file}`]: "",
});

const COPIED = "file:vendor/node_modules/docroute";

const ORIGINS = [
  ["a range", declaring("~0.1.0"), "~0.1.0"],
  ["a range, for development", declaring("0.1", "devDependencies"), "0.1"],
  ["a tag", declaring("latest"), "latest"],
  ["an alias", declaring("npm:docroute@1"), "npm:docroute@1"],
  ["a git URL", declaring("git+https://example.invalid/d.git#v1"), COPIED],
  ["an archive's URL", declaring("https://example.invalid/d.tgz"), COPIED],
  ["an archive, as npm writes it", declaring("file:../a b.tgz"), COPIED],
  ["an archive, as Bun writes it", declaring("./../a b.tgz"), COPIED],
  ["an archive, by its name alone", declaring("d.tgz"), COPIED],
  ["the folder above", declaring(".."), COPIED],
  ["an archive that was not saved", recording("file:../a b.tgz"), COPIED],
  ["a registry, not saved", recording("https://example.invalid/docroute/-/docroute-0.1.0.tgz"), `^${VERSION}`],
  ["a store", declaring("^1"), "^1", "host/node_modules/.pnpm/d/node_modules/docroute"],
  ["Deno's cache", {}, `^${VERSION}`, `cache/npm/docroute/${VERSION}`],
  ["a clone", declaring("^9"), COPIED, "host/clone"],
  ["another project's copy", declaring(COPIED), COPIED, "host/vendor/node_modules/docroute"],
  ["a damaged manifest", { "host/package.json": "{" }, COPIED],
  ["a manifest with a byte-order mark", { "host/package.json": `\uFEFF${declaring("1")["host/package.json"]}` }, "1"],
];

for (const [origin, files, expected, copy = COPY] of ORIGINS) {
  test(`init finds where docroute came from: ${origin}`, () =>
    inFolder({ ...files, ...packageIn(copy) }, async (folder) => {
      assert.equal((await dependencyFor("deno", join(folder, copy))).specifier, expected);
    }));
}

test("a copy that is not built serves Deno and Node only through its git URL", () =>
  inFolder(packageIn(COPY, "dist/mod.ts"), async (folder) => {
    const specifierFor = async (runtime) => (await dependencyFor(runtime, join(folder, COPY))).specifier;
    for (const url of ["git+ssh://git@example.invalid/d", "https://example.invalid/d.git#v1", "github:a/d", "a/d#v1"]) {
      writeFiles(folder, declaring(url));
      assert.deepEqual([await specifierFor("deno"), await specifierFor("node")], [url, url]);
    }
    for (const other of ["https://example.invalid/d.tgz", "vendor/d.tgz", "../d", undefined]) {
      writeFiles(folder, declaring(other));
      await assert.rejects(specifierFor("deno"), /docroute is not built; run "npm ci" in /);
    }
  }));

test("two archives have the same name only if they have the same files", () =>
  inFolder({ ...packageIn("a"), ...packageIn("b"), ...packageIn("c"), "c/dist/mod.js": "1" }, async (folder) => {
    const [a, b, c] = await Promise.all(["a", "b", "c"].map((copy) => dependencyFor("bun", join(folder, copy))));
    assert.deepEqual(a, b);
    assert.notEqual(a.specifier, c.specifier);
  }));

test("a project that cannot be finished is taken back, and what was there stays", () =>
  inFolder({ "old/lib/mine": "mine" }, (folder) => {
    const files = { "a": "", "lib/b": "", "deep/er/c": "", [`deep/${"long".repeat(100)}`]: "" };
    for (const project of ["old", "new/project"]) {
      assert.throws(() => writeNewFiles(join(folder, project), files), { code: "ENAMETOOLONG" });
    }
    assert.deepEqual(readdirSync(folder, { recursive: true }).sort(), ["old", "old/lib", "old/lib/mine"]);
  }));

test("nothing is written over a file, or through a link", () =>
  inFolder({ "one/vendor/b": "mine", "two/mine": "", "outside/mine": "" }, (folder) => {
    symlinkSync("../outside", join(folder, "two/vendor"));
    const write = (project) => () => writeNewFiles(join(folder, project), { "a": "", "vendor/b": "" });
    assert.throws(write("one"), /already has vendor\/b; nothing was written/);
    assert.throws(write("two"), /already has vendor; nothing was written/);
    assert.deepEqual(readdirSync(join(folder, "one")), ["vendor"]);
    assert.deepEqual(readdirSync(join(folder, "outside")), ["mine"]);
    assert.equal(readFileSync(join(folder, "one/vendor/b"), "utf8"), "mine");
  }));
