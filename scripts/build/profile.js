import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { functionsIn } from "./functions.js";
import { usePlainly } from "./plain_use.js";

/** Runs a throwaway build as a plain tool would, and gives the offsets in the core of the functions that it called. */
export async function profile(write, coreFile) {
  const folder = mkdtempSync(join(tmpdir(), "docroute-profile-"));
  const load = (file) => import(pathToFileURL(join(folder, file)).href);
  try {
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    await write(folder, noteCalls);
    await usePlainly((entry) => load(`${entry}.js`));
    return (await load(coreFile)).calledOffsets;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function noteCalls(code, program) {
  for (const { node: { start, body } } of functionsIn(program)) {
    const note = `calledOffsets.add(${start})`;
    if (body.type === "BlockStatement") code.appendLeft(body.start + 1, `${note};`);
    else code.prependRight(body.start, `(${note},`).appendLeft(body.end, ")");
  }
  code.prepend("export const calledOffsets = new Set();\n");
}
