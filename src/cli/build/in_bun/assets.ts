import { readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import type { Bundle } from "./bundle.ts";

/**
 * Makes a bundle fit to be bundled again. Bun has turned the import of each asset into a string with its path, and
 * only an import gets the file into a binary.
 */
export function importAssetsAgain({ modules, assets }: Bundle): void {
  for (const file of assets.length ? modules : []) {
    let code = readFileSync(file, "utf8");
    for (const [index, asset] of assets.entries()) {
      const literal = JSON.stringify(`./${basename(asset)}`);
      const name = `__docroute_asset_${index}`;
      if (!code.includes(literal)) continue;
      code = `${code.replaceAll(literal, name)}\nimport ${name} from ${literal} with { type: "file" };\n`;
    }
    writeFileSync(file, code);
  }
}
