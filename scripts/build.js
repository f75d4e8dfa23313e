// Builds the npm package into lib/. CONTRIBUTING.md says what each step is for.
import { readdirSync, rmSync } from "node:fs";
import { bundle, CORE_FILE } from "./build/bundle.js";
import { writeDeclarations } from "./build/declarations.js";
import { compileEagerly } from "./build/eager.js";
import { profile } from "./build/profile.js";

const isEntry = (name) => /^\w+\.ts$/.test(name);
const names = readdirSync("lib");
for (const name of names.filter((name) => !isEntry(name))) rmSync(`lib/${name}`, { recursive: true });

const write = await bundle(names.filter(isEntry).map((name) => `lib/${name}`));
const called = await profile(write, CORE_FILE);
await write("lib", (code, program) => compileEagerly(code, program, called));
writeDeclarations();
