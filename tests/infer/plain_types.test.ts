import assert from "node:assert/strict";
import { unplainTypes } from "../support/plain_types.ts";
import { inFolder, slowTest } from "../support/process.ts";
import { COMPILER_OPTIONS, COMPILERS } from "../support/typescript.ts";

for (const compiler of Object.keys(COMPILERS)) {
  slowTest(`hovers and errors show plain types on ${compiler}`, async () => {
    const check = (folder) => unplainTypes(folder, compiler, COMPILER_OPTIONS.paths);
    assert.deepEqual(await inFolder({}, check, { insideProject: true }), []);
  });
}
