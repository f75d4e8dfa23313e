// Builds the npm package into dist/. CONTRIBUTING.md says what each step is for.
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { bundle, CORE_FILE } from "./build/bundle.js";
import { writeDeclarations } from "./build/declarations.js";
import { compileEagerly } from "./build/eager.js";
import { writeForwarders } from "./build/forwarders.js";
import { profile } from "./build/profile.js";

const entries = readdirSync("lib").filter((name) => /^\w+\.ts$/.test(name));
rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
writeForwarders(entries);

const write = await bundle(entries.map((name) => `lib/${name}`));
const called = await profile(write, CORE_FILE);
await write("dist", (code, program) => compileEagerly(code, program, called));
writeDeclarations();
