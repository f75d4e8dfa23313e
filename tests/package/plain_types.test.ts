import assert from "node:assert/strict";
import { join } from "node:path";
import { installed } from "../support/package.ts";
import { unplainTypes } from "../support/plain_types.ts";
import { slowTest } from "../support/process.ts";
import { COMPILERS } from "../support/typescript.ts";

for (const compiler of Object.keys(COMPILERS)) {
  slowTest(`the package's declarations show plain types on ${compiler}`, async () => {
    assert.deepEqual(await unplainTypes(join(installed(), "plain_types"), compiler), []);
  });
}
