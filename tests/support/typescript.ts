import assert from "node:assert/strict";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inFolder, root, run, succeed } from "./process.ts";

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

/** Compiles a folder, and gives what the compiler prints. It throws if the compiler fails for any but a type error. */
export function compileFolder(folder, flags = []) {
  const { code, stdout, stderr } = run(["tsc", "-p", folder, ...flags]);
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
