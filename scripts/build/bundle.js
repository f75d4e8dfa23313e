import { basename } from "node:path";
import { build } from "esbuild";
import { minify } from "terser";
import { lower } from "./lower.js";

/** Tells Bun that a file needs no transpiling. It reads such a file as Latin-1. */
export const BUNDLED = "// @bun\n";

const OPTIONS = { bundle: true, format: "esm", platform: "node", target: "es2022", write: false };

/** All of mod.ts as one module, as each further file costs a start half a millisecond. */
export async function bundleCore() {
  return (await build({ ...OPTIONS, entryPoints: ["mod.ts"] })).outputFiles[0].text;
}

/**
 * `instanceof` must hold across entries, so they take the error classes from the core, and the classic call its parser.
 * What the core does not export, they copy.
 */
const useCore = {
  name: "use the core",
  setup(bundler) {
    const core = { path: "docroute", external: true, sideEffects: false };
    bundler.onResolve({ filter: /\/(mod|cli_error|syntax_error)\.ts$/ }, () => core);
    bundler.onResolve({ filter: /^\.\/parser\.ts$/ }, ({ importer }) => importer.endsWith("classic.ts") ? core : null);
  },
};

/** The other entries, each as one module, by file name. */
export async function bundleOthers(names) {
  const entryPoints = names.map((name) => `lib/${name}`);
  const { outputFiles } = await build({ ...OPTIONS, entryPoints, outdir: "lib", plugins: [useCore] });
  const files = {};
  for (const { path, text } of outputFiles) {
    const name = basename(path);
    // Completion starts at every Tab.
    files[name] = BUNDLED + await compress(name === "completion.js" ? lower(text) : text);
  }
  return files;
}

export async function compress(source) {
  const { code } = await minify(source, {
    module: true,
    ecma: 2022,
    // A function that is moved into its one caller is compiled with it, even if it never runs.
    compress: { passes: 2, reduce_funcs: false, inline: 1, arrows: false },
    keep_classnames: true,
    format: { ascii_only: true },
  });
  return code;
}
