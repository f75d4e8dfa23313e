import { readFileSync, writeFileSync } from "node:fs";

const HEAD = "// Written by the build. Bun loads this file only in a copy of the package that has not been built.\n";

/**
 * Writes `dist/x.ts` for each entry `lib/x.ts`. These files are committed: `bun add` of a git URL runs no build, and
 * where `dist/x.js` is missing, Bun looks for a `.ts` file beside it and nowhere else.
 */
export function writeForwarders(names) {
  for (const name of names) {
    const source = `"../lib/${name}"`;
    const hasDefault = /^export default /m.test(readFileSync(`lib/${name}`, "utf8"));
    const forwardDefault = hasDefault ? `export { default } from ${source};\n` : "";
    writeFileSync(`dist/${name}`, `${HEAD}export * from ${source};\n${forwardDefault}`);
  }
}
