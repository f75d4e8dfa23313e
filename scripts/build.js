// Builds the npm package into lib/: a small module for each entry there, one core that they share, and the declarations.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import process from "node:process";
import { build } from "esbuild";
import { minify } from "terser";
import { compileEagerly } from "./eager.js";

const isEntry = (name) => /^\w+\.ts$/.test(name);
const names = readdirSync("lib");
for (const name of names.filter((name) => !isEntry(name))) rmSync(`lib/${name}`, { recursive: true });

// Each file costs a start-up half a millisecond. If every entry imports all of mod.ts, that is not split up.
const shareOneCore = {
  name: "share one core",
  setup: (bundler) =>
    bundler.onLoad({ filter: /[\\/]lib[\\/]\w+\.ts$/ }, ({ path }) => ({
      contents: `import "../mod.ts";\n${readFileSync(path, "utf8")}`,
      loader: "ts",
    })),
};

const { outputFiles } = await build({
  entryPoints: names.filter(isEntry).map((name) => `lib/${name}`),
  outdir: "lib",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "es2022",
  plugins: [shareOneCore],
  // `sideEffects` in package.json is for users' bundlers; here it would drop the import above.
  ignoreAnnotations: true,
  write: false,
});

for (const { path, text } of outputFiles) {
  // A function that is moved into its one caller is compiled with it, even if it never runs.
  const compress = { passes: 2, reduce_funcs: false, inline: 1 };
  const { code } = await minify(text, { module: true, ecma: 2022, compress, keep_classnames: true });
  const isCore = text.includes("function createRouter(");
  writeFileSync(path, isCore ? compileEagerly(code) : code);
}

execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "scripts/tsconfig.json"], {
  stdio: "inherit",
});

// A declaration names its imports as the source does, and there is no `.ts` beside it.
for (const name of readdirSync("lib/types", { recursive: true }).filter((name) => name.endsWith(".d.ts"))) {
  const file = `lib/types/${name}`;
  writeFileSync(file, readFileSync(file, "utf8").replace(/^((?:import|export) .* from "\..*)\.ts";$/gm, '$1.js";'));
}
