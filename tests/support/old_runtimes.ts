import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { root, succeed, writeFiles } from "./process.ts";

/** The path of one release of `deno`, `bun` or `node`. It is no dependency, as it would take the current one's place. */
export function executableOf(program, version) {
  const cwd = join(root, `node_modules/.cache/${program}-${version}`);
  const executable = join(cwd, "node_modules/.bin", program);
  if (!existsSync(executable)) {
    writeFiles(cwd, { "package.json": JSON.stringify({ allowScripts: { [program]: true } }) });
    succeed(["npm", "install", `${program}@${version}`], { cwd });
  }
  // Some of Deno's packages hold a later release than their number says.
  assert.equal(succeed([executable, "--version"]).match(/\d+\.\d+\.\d+/)[0], version);
  // Early packages of Deno start it through a script, which would take the signals that are meant for it.
  return program === "deno" ? succeed([executable, "eval", "console.log(Deno.execPath())"]).trim() : executable;
}
