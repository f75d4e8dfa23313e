// Holds the short path to the general one on other projects' cases: bun tests/short_path.ts <real-texts.json> <cases.json>...
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import process from "node:process";
import { UsageSyntaxError } from "docroute";
import { comparing, telling } from "./support/short_path.ts";

const LEAST_SHARE = 0.9;

for (const [index, file] of process.argv.slice(2).entries()) {
  const counts = { short: 0, general: 0, refused: 0 };
  for (const { doc: usage, optionsFirst, cases } of JSON.parse(readFileSync(file, "utf8"))) {
    const serve = await comparing(() => ({ name: "t", commands: [{ usage, optionsFirst, handler: telling("t") }] }))
      .catch((error) => assert.ok(error instanceof UsageSyntaxError, error));
    for (const { argv, env } of serve ? cases : []) counts[await serve(argv, env)]++;
  }
  const valid = counts.short + counts.general;
  console.log(`${file}: all ways agree, and ${counts.short} of ${valid} valid command lines take the short path`);
  if (!index) assert.ok(counts.short >= valid * LEAST_SHARE);
}
