// Small inputs written after faults that docopt's users report. The answers are model-labelled.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { createParser, UsageSyntaxError } from "../../mod.ts";

const texts = JSON.parse(readFileSync(new URL("../fixtures/reported_faults.json", import.meta.url), "utf8"));

for (const { id, doc, cases } of texts) {
  test(`reported fault: ${id}`, () => {
    for (const { argv, want, names = [], env } of cases) {
      const namesAll = ({ message }) => names.every((name) => message.includes(name));
      if (want === "bad-usage") {
        assert.throws(() => createParser(doc), (error) => error instanceof UsageSyntaxError && namesAll(error));
        continue;
      }
      const result = createParser(doc).disableHelp().withOptions({ env }).parse(argv);
      if (want === "error") assert.ok(result.kind === "error" && namesAll(result), result.message);
      else assert.deepEqual(result.dictionary, want);
    }
  });
}
