import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));

const DISPATCH = [
  "schema",
  "api",
  "routing",
  "help",
  "select",
  "context",
  "validation",
  "plugin_hooks",
  "errors",
  "run",
  "built",
];

/** Each of these may import those before it. */
const CHAIN = ["text", "usage", "match", "parser", ...DISPATCH.map((folder) => `dispatch/${folder}`)];
const before = (layer) => CHAIN.slice(0, CHAIN.indexOf(layer));
const MAY_IMPORT = {
  infer: [],
  host: [],
  text: [],
  usage: before("usage"),
  match: before("match"),
  parser: [...before("parser"), "infer"],
  ...Object.fromEntries(CHAIN.slice(4).map((layer) => [layer, [...before(layer), "infer", "host"]])),
  // A run never imports this one. A plugin calls it.
  "dispatch/completion": before("dispatch/errors"),
  testing: ["dispatch/api", "host"],
  output: ["text", "usage", "parser", "dispatch/api", "host"],
  manual: [...before("dispatch/select"), "host"],
  // Our plugins know the router only as anybody's do.
  plugins: ["entry", "text", "usage", "match", "host"],
  cli: [...CHAIN, "entry", "host", "manual"],
};

const filesIn = (folder, options) =>
  readdirSync(join(root, folder), options).filter((name) => name.endsWith(".ts")).map((name) => `${folder}/${name}`);
const sources = filesIn("src", { recursive: true });
const layerOf = (file) => file.match(/^src\/((?:dispatch\/)?\w+)\//)?.[1] ?? (file.endsWith(".ts") ? "entry" : file);
const read = (file) => readFileSync(join(root, file), "utf8");

/** `kinds` are `type`, `static` and `dynamic`. */
function importsOf(file, kinds = ["type", "static", "dynamic"]) {
  const code = read(file).replace(/^ *(\/\*\*|\*|\/\/).*/gm, "");
  // The starter project's code stands in templates, after this file's own imports.
  const head = code.split(/^export (?:async )?function/m)[0];
  return [
    ...[...head.matchAll(/^(?:import|export) (type )?(?:[^;]*?from )?"([^"]+)";$/gm)]
      .map(([, isType, target]) => [isType ? "type" : "static", target]),
    ...[...code.matchAll(/\bimport\("(\.[^"]+)"\)/g)].map(([, target]) => ["dynamic", target]),
  ].filter(([kind]) => kinds.includes(kind))
    .map(([, target]) => target[0] === "." ? relative(root, join(root, dirname(file), target)) : target);
}

/** The files that lie on a circle of a graph. */
function circlesIn(files, targetsOf) {
  return files.filter((file) => {
    const reached = new Set(targetsOf(file));
    for (const each of reached) targetsOf(each).forEach((target) => reached.add(target));
    return reached.has(file);
  });
}

test("imports go one way, and only the host and the command know the runtime", () => {
  assert.ok(sources.flatMap((file) => importsOf(file)).length > 200);
  for (const file of sources) {
    const layer = layerOf(file);
    const knowsRuntime = layer === "host" || layer === "cli";
    // docopt's classic call prints and exits.
    const allowed = [layer, ...MAY_IMPORT[layer], ...file === "src/parser/classic.ts" ? ["host"] : []];
    for (const target of importsOf(file)) {
      // Our plugins also tell the router when they are idle.
      if (layer === "plugins" && target === "src/dispatch/api/idle_plugins.ts") continue;
      // Completion and `mcp` know a data handler by its types alone.
      if (target === "src/output/contract.ts" && !importsOf(file, ["static", "dynamic"]).includes(target)) continue;
      assert.ok(
        target.startsWith("node:") ? knowsRuntime : allowed.includes(layerOf(target)),
        `${file} imports ${target}`,
      );
    }
    if (!knowsRuntime) assert.doesNotMatch(read(file), /\b(Deno|Bun|process|globalThis)\.\w/, file);
  }
});

test("each folder of src/ has a folder of tests, which a test command runs", () => {
  const { config, scripts } = JSON.parse(read("package.json"));
  const commands = [config.quick, ...Object.values(scripts)].join(" ");
  for (const folder of readdirSync(join(root, "src"))) {
    assert.ok(filesIn(`tests/${folder}`, { recursive: true }).some((file) => file.endsWith(".test.ts")), folder);
    assert.ok(commands.includes(`./tests/${folder}/`), folder);
  }
  assert.deepEqual(filesIn("tests").filter((file) => file.endsWith(".test.ts")), []);
  assert.equal(JSON.parse(read("deno.json")).tasks.test, `env deno test -A --no-check ${config.quick}`);
});

test("no file is in an import circle, counting types and import()", () => {
  const files = ["mod.ts", ...filesIn("lib"), ...sources];
  const graph = new Map(files.map((file) => [file, importsOf(file)]));
  assert.deepEqual(circlesIn(files, (file) => graph.get(file) ?? []), []);

  graph.get("src/usage/grammar.ts").push("src/usage/occurrences.ts");
  assert.deepEqual(
    circlesIn(files, (file) => graph.get(file) ?? []),
    ["src/usage/grammar.ts", "src/usage/occurrences.ts"]
      .sort((a, b) => files.indexOf(a) - files.indexOf(b)),
  );
});

test("mod.ts loads no node: module, nothing of another entry, and no help", () => {
  const loaded = new Set(["mod.ts"]);
  for (const file of loaded) {
    if (!file.startsWith("node:")) importsOf(file, ["static"]).forEach((target) => loaded.add(target));
  }
  assert.ok(loaded.has("src/match/search.ts"));
  const other =
    /^node:|\/(plugins|completion|testing|output|manual|cli|values)\/|\/(classic|stored_grammar|spawn|compose|wrap|fit|columns)\.ts/;
  assert.deepEqual([...loaded].filter((file) => other.test(file)), []);
});

test("the converter and the linter load no node: module, so they run in a browser", () => {
  const loaded = new Set([
    ...["convert", "recognise", "single_module"].map((name) => `src/cli/import/${name}.ts`),
    "src/cli/lint/lint.ts",
  ]);
  for (const file of loaded) {
    assert.doesNotMatch(file, /^node:/);
    importsOf(file, ["static", "dynamic"]).forEach((target) => loaded.add(target));
  }
  assert.ok(loaded.has("src/usage/read_usage.ts"));
});
