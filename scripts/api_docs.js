// Writes docs/api.md from the JSDoc of the entry points in deno.json: node scripts/api_docs.js [--check]
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { collect } from "./api_docs/collect.js";
import { gapsIn } from "./api_docs/gaps.js";
import { pageOf } from "./api_docs/page.js";

const FILE = "docs/api.md";

function fail(message) {
  console.error(message);
  process.exit(1);
}

const api = collect(JSON.parse(readFileSync("deno.json", "utf8")).exports);
const gaps = gapsIn(api);
if (gaps.length) fail(gaps.join("\n"));

const page = execFileSync("deno", ["fmt", "--ext=md", "-"], { input: pageOf(api), encoding: "utf8" });
if (!process.argv.includes("--check")) writeFileSync(FILE, page);
else if (readFileSync(FILE, "utf8") !== page) fail(`${FILE} is stale; run npm run docs:api`);
