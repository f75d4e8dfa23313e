import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { assertPrintsWhatItStates, blocksOf, checkExamples, statedOutput } from "../support/doc_examples.ts";
import { PAGES, read } from "../support/pages.ts";
import { inFolder, root, slowTest, succeed, writeFiles } from "../support/process.ts";

/** Each of these has a test file of its own. */
const TESTED_ELSEWHERE = ["docs/api.md", "docs/cookbook.md", "docs/tutorial.md"];

for (const page of PAGES.filter((page) => !TESTED_ELSEWHERE.includes(page) && blocksOf(read(page)).length)) {
  slowTest(`the examples of ${page} compile, and print what it says`, () => checkExamples(read(page)));
}

slowTest("the examples in JSDoc compile and run", () => {
  assert.match(
    succeed(["deno", "test", "--doc", "mod.ts", "lib", "src"], { env: { NO_COLOR: "1" } }),
    /ok \| \d\d+ passed/,
  );
});

slowTest("the examples in JSDoc print what they state", () =>
  inFolder({}, (cwd) => {
    const examples = ["lib", "src"]
      .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((name) => `${folder}/${name}`))
      .filter((file) => file.endsWith(".ts")).concat("mod.ts")
      .flatMap((file) => blocksOf(read(file).replace(/^ *\* ?/gm, "")))
      .filter(({ text }) => statedOutput(text));
    assert.ok(examples.length >= 40);
    for (const { text } of examples) {
      writeFiles(cwd, { "example.ts": text });
      assertPrintsWhatItStates("example.ts", text, cwd);
    }
  }, { insideProject: true }));
