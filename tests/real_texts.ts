// Checks the types and generated code of other projects' texts, which may not be copied here: deno run -A tests/real_texts.ts <cases.json>
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import process from "node:process";
import { createParser } from "docroute";
import { toArgv } from "docroute/values";
import { driftProgram } from "./support/drift.ts";
import { checkGenerated } from "./support/generated.ts";
import { compareRefusals } from "./support/refusals.ts";
import { withSlips } from "./support/texts.ts";
import { compile } from "./support/typescript.ts";

const texts = JSON.parse(readFileSync(process.argv[2], "utf8")).map(({ doc, optionsFirst, cases }) => ({
  usage: doc,
  runs: cases.map(({ argv }) => ({ argv, optionsFirst })),
}));

let reversed = 0;
for (const { usage, runs } of texts) {
  for (const { argv, optionsFirst } of runs) {
    const parser = createParser(usage).disableHelp().withOptions({ optionsFirst });
    const { args } = parser.parse(argv);
    if (!args) continue;
    assert.deepEqual(parser.parse(toArgv(usage, args, { optionsFirst })).args, args);
    reversed++;
  }
}
assert.ok(reversed > 0);
console.log(`toArgv gives words for the values of all ${reversed} command lines that match`);

const errors = (await compile(driftProgram(texts))).split("\n").filter(Boolean);
const loose = errors.filter((error) => error.includes(`'"loose"'`));
assert.deepEqual(errors.filter((error) => !loose.includes(error)), []);
assert.ok(loose.length <= texts.length * 0.05, `${loose.length} texts are loose`);
console.log(`${texts.length - loose.length} of ${texts.length} real texts have exact types, and none has a wrong one`);

const usages = texts.map(({ usage }) => usage);
const { faulty, missed } = await compareRefusals([...usages, ...withSlips(usages)]);
console.log(
  `defineCommand refuses no text that works, and ${
    faulty.length - missed.length
  } of ${faulty.length} that a slip breaks`,
);

for (const names of ["flat", "prefixed", "nested"]) await checkGenerated(texts, names);
console.log(`the code generated for all ${texts.length} compiles, and answers as createParser does`);
