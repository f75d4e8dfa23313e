// Runs docopt's own cases, which may not be copied here, through the classic call: bun tests/classic_suite.ts <cases.json>
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import process from "node:process";
import { docopt, DocoptExit } from "docroute/docopt";

const cases = JSON.parse(readFileSync(process.argv[2], "utf8")).flatMap(({ doc, cases }) =>
  cases.map((each) => ({ doc, ...each }))
);
for (const { doc, argv, want } of cases) {
  if (want === "error") assert.throws(() => docopt(doc, { argv, exit: false }), DocoptExit);
  else assert.deepEqual(docopt(doc, { argv, exit: false }), want);
}
console.log(`${cases.length} cases pass through the classic call`);
