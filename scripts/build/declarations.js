import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import process from "node:process";

/** Writes the types of each entry into dist/types. */
export function writeDeclarations() {
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "scripts/tsconfig.json"], {
    stdio: "inherit",
  });

  // A declaration names its imports as the source does, and there is no `.ts` beside it.
  for (const name of readdirSync("dist/types", { recursive: true }).filter((name) => name.endsWith(".d.ts"))) {
    const file = `dist/types/${name}`;
    writeFileSync(file, readFileSync(file, "utf8").replace(/^((?:import|export) .* from "\..*)\.ts";$/gm, '$1.js";'));
  }
}
