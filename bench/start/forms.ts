// The three forms in which a tool is measured: its source, a bundle and a binary.
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runText, RUNTIMES } from "../support.ts";

/** The peers get the flags of `docroute build`, and short names too. */
const BUNDLE_FLAGS = ["--minify", "--splitting", "--target=node"];
const BINARY_FLAGS = [
  "--compile",
  "--minify",
  "--splitting",
  "--bytecode",
  "--format=esm",
  "--no-compile-autoload-dotenv",
  "--no-compile-autoload-bunfig",
];

/** An entry that runs the tool when it is imported. */
export function sourceOf(tool, cwd) {
  const words = "globalThis.benchmarkWords ?? globalThis.Deno?.args ?? Bun.argv.slice(2)";
  writeFileSync(join(cwd, `${tool}.main.js`), `import { run } from "./tools/${tool}.js";\nawait run(${words});\n`);
  return `./${tool}.main.js`;
}

export function bundleOf(tool, isOurs, cwd) {
  const out = `bundles/${tool}`;
  if (isOurs) build([sourceOf(tool, cwd), "--js", `--out=${out}`], cwd);
  else bun([...BUNDLE_FLAGS, sourceOf(tool, cwd), `--outdir=${out}`, "--entry-naming=naval_fate.js"], cwd);
  return `./${out}/naval_fate.js`;
}

export function binaryOf(tool, isOurs, cwd) {
  const out = `binaries/${tool}`;
  if (isOurs) build([sourceOf(tool, cwd), `--out=${out}`], cwd);
  else bun([...BINARY_FLAGS, sourceOf(tool, cwd), `--outfile=${out}/naval_fate`], cwd);
  return join(cwd, out, readdirSync(join(cwd, out))[0]);
}

const bun = (words, cwd) => runText([...RUNTIMES.Bun, "build", ...words], { cwd });
const build = (words, cwd) => runText([...RUNTIMES.Bun, "node_modules/.bin/docroute", "build", ...words], { cwd });
