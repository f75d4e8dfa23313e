import assert from "node:assert/strict";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inFolder, root, run, succeed, writeFiles } from "./process.ts";

export const COMPILER_OPTIONS = {
  target: "es2022",
  module: "nodenext",
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  allowImportingTsExtensions: true,
  types: ["node"],
  lib: ["es2023"],
  paths: { "docroute": [join(root, "mod.ts")], "docroute/*": [join(root, "lib/*.ts")] },
};

/** The folder of TypeScript 5.4. It is no dependency, as its `tsc` would take the place of the current one. */
export function oldestTypeScript() {
  const folder = join(root, "node_modules/.cache/typescript-5.4");
  if (!existsSync(join(folder, "node_modules/typescript"))) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "package.json"), "{}");
    succeed(["npm", "install", "typescript@5.4.5"], { cwd: folder });
  }
  return join(folder, "node_modules/typescript");
}

/** The command of each compiler that the types are tested on. */
export const COMPILERS = {
  "TypeScript 7": () => ["tsc"],
  "TypeScript 5.4": () => ["node", join(oldestTypeScript(), "bin/tsc")],
};

/** Compiles a folder, and gives what the compiler prints. It throws if the compiler fails for any but a type error. */
export function compileFolder(folder, flags = [], compiler = ["tsc"]) {
  const { code, stdout, stderr } = run([...compiler, "-p", folder, ...flags]);
  const hasErrors = /error TS\d+/.test(stdout);
  const isVerdict = stderr === "" && (hasErrors ? code === 1 || code === 2 : code === 0);
  assert.ok(isVerdict, `tsc ended with ${code}\n${stdout}${stderr}`);
  return stdout;
}

/** The same for one program that imports "docroute". */
export function compile(program, flags = []) {
  const files = { "main.ts": program, "tsconfig.json": JSON.stringify({ compilerOptions: COMPILER_OPTIONS }) };
  return inFolder(files, (folder) => compileFolder(folder, flags), { insideProject: true });
}

/**
 * Compiles `main.ts` in a folder with one of `COMPILERS`, and gives the errors outside our source. `paths` or an installed
 * package leads to docroute. Node's types, which the source needs, are written for a later compiler than the oldest.
 */
export function compileWith(compiler, folder, paths, options = {}) {
  const compilerOptions = { ...COMPILER_OPTIONS, paths, types: [], lib: ["es2023", "dom"], ...options };
  writeFiles(folder, { "tsconfig.json": JSON.stringify({ compilerOptions, files: ["main.ts"] }) });
  const errors = compileFolder(folder, [], COMPILERS[compiler]()).split(/^(?=\S)/m);
  return errors.filter((error) => !error.startsWith("src/")).join("");
}
