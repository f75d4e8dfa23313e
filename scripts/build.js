// Builds the npm package into lib/: one bundle for each entry there, and the declarations.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import process from "node:process";
import { build } from "esbuild";

const isEntry = (name) => /^\w+\.ts$/.test(name);
const names = readdirSync("lib");
for (const name of names.filter((name) => !isEntry(name))) rmSync(`lib/${name}`, { recursive: true });

await build({
  entryPoints: names.filter(isEntry).map((name) => `lib/${name}`),
  outdir: "lib",
  bundle: true,
  splitting: true,
  minify: true,
  format: "esm",
  platform: "node",
  target: "es2022",
});

execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "scripts/tsconfig.json"], {
  stdio: "inherit",
});

// A declaration names its imports as the source does, and there is no `.ts` beside it.
for (const name of readdirSync("lib/types", { recursive: true }).filter((name) => name.endsWith(".d.ts"))) {
  const file = `lib/types/${name}`;
  writeFileSync(file, readFileSync(file, "utf8").replace(/^((?:import|export) .* from "\..*)\.ts";$/gm, '$1.js";'));
}
