import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inFolder, root, slowTest } from "../support/process.ts";
import { COMPILER_OPTIONS, COMPILERS, compileWith } from "../support/typescript.ts";

for (const compiler of Object.keys(COMPILERS)) {
  slowTest(`a data handler keeps its exact types on ${compiler}`, async () => {
    const files = { "main.ts": readFileSync(join(root, "tests/fixtures/types/output.ts"), "utf8") };
    const compile = (folder) => compileWith(compiler, folder, COMPILER_OPTIONS.paths);
    assert.equal(await inFolder(files, compile, { insideProject: true }), "");
  });
}
