// Builds the npm package into lib/. CONTRIBUTING.md says what each step is for.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import process from "node:process";
import { bundleCore, bundleOthers, compress } from "./build/bundle.js";
import { compileEagerly } from "./build/eager.js";
import { lower } from "./build/lower.js";
import { profile } from "./build/profile.js";
import { splitForBun } from "./build/split.js";

const isEntry = (name) => /^\w+\.ts$/.test(name);
const names = readdirSync("lib");
for (const name of names.filter((name) => !isEntry(name))) rmSync(`lib/${name}`, { recursive: true });

const source = await bundleCore();
const core = await compress(lower(source, (await profile(source)).seesArrays));
const usage = await profile(core);
const others = names.filter((name) => isEntry(name) && name !== "mod.ts" && name !== "bun.ts");
const files = { "mod.js": compileEagerly(core, usage), ...splitForBun(core, usage), ...await bundleOthers(others) };
for (const [name, code] of Object.entries(files)) writeFileSync(`lib/${name}`, code);

execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "scripts/tsconfig.json"], {
  stdio: "inherit",
});

// A declaration names its imports as the source does, and there is no `.ts` beside it.
for (const name of readdirSync("lib/types", { recursive: true }).filter((name) => name.endsWith(".d.ts"))) {
  const file = `lib/types/${name}`;
  writeFileSync(file, readFileSync(file, "utf8").replace(/^((?:import|export) .* from "\..*)\.ts";$/gm, '$1.js";'));
}
