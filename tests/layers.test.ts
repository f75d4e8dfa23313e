import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { test } from "node:test";
import { root } from "./support/process.ts";

const CORE = ["usage", "match", "parser", "host", "dispatch"];
const MAY_IMPORT = {
  infer: [],
  host: [],
  usage: [],
  match: ["usage"],
  parser: ["usage", "match", "infer"],
  dispatch: [...CORE, "infer"],
  completion: CORE,
  manual: CORE,
  cli: [...CORE, "manual", "mod.ts"],
};

const sources = readdirSync(join(root, "src"), { recursive: true }).filter((name) => name.endsWith(".ts")).map((name) =>
  `src/${name}`
);
const folderOf = (file) => file.split("/")[1] ?? file;
const read = (file) => readFileSync(join(root, file), "utf8");

function importsOf(file, { types = true } = {}) {
  // The starter project's code stands in templates, after this file's own.
  const code = read(file).split(/^export (?:async )?function/m)[0];
  return [...code.matchAll(/^(?:import|export) (type )?[^;]*?"([^"]+)";$/gm)]
    .filter(([statement, isType]) => /from "|^import "/.test(statement) && (types || !isType))
    .map(([, , target]) => target[0] === "." ? relative(root, join(root, dirname(file), target)) : target);
}

test("imports go one way, and only the host and the tool know the runtime", () => {
  assert.ok(sources.flatMap((file) => importsOf(file)).length > 200);
  for (const file of sources) {
    const folder = folderOf(file);
    const knowsRuntime = folder === "host" || folder === "cli";
    // docopt's classic call prints and exits.
    const allowed = [folder, ...MAY_IMPORT[folder], ...file === "src/parser/classic.ts" ? ["host"] : []];
    for (const target of importsOf(file)) {
      assert.ok(
        target.startsWith("node:") ? knowsRuntime : allowed.includes(folderOf(target)),
        `${file} imports ${target}`,
      );
    }
    if (!knowsRuntime) assert.doesNotMatch(read(file), /\b(Deno|Bun|process|globalThis)\.\w/, file);
  }
});

test("mod.ts loads no node: module and nothing of another entry", () => {
  const loaded = new Set(["mod.ts"]);
  for (const file of loaded) {
    if (!file.startsWith("node:")) importsOf(file, { types: false }).forEach((target) => loaded.add(target));
  }
  assert.ok(loaded.has("src/match/search.ts"));
  const other = /^node:|\/(completion|manual|cli|values)\/|\/(classic|stored_grammar|testing|external|spawn)\.ts/;
  assert.deepEqual([...loaded].filter((file) => other.test(file)), []);
});
