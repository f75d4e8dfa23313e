import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { PROJECT, TSC_FLAGS } from "../fixtures/consumer.ts";
import { installed, manifest, tarball } from "../support/package.ts";
import { inFolder, root, slowTest, succeed, writeFiles } from "../support/process.ts";
import { oldestTypeScript } from "../support/typescript.ts";

slowTest("the package keeps its API", () => {
  const cwd = installed();
  const docroute = (...args) => succeed([join(cwd, "node_modules/.bin/docroute"), ...args]);
  const commands = [...docroute("--help").matchAll(/^ {2}(\w+) /gm)].map(([, name]) => docroute("help", name));
  const listing = succeed([
    "node",
    join(root, "tests/fixtures/api_listing.cjs"),
    oldestTypeScript(),
    join(cwd, "node_modules/docroute"),
  ]) +
    `\n${commands.join("").match(/^ {2}(docroute .*|--\S+)/gm).join("\n")}\n`;
  const file = join(root, "tests/fixtures/api.txt");
  if (process.env.UPDATE_API) writeFileSync(file, listing);
  assert.equal(listing, readFileSync(file, "utf8"), "the public API has changed; see CONTRIBUTING.md");
});

slowTest("the package passes the type tests, on TypeScript 5.4 too", () =>
  inFolder(PROJECT, (cwd) => {
    const libraries = ["zod", "zod3", "valibot"].map((name) => `${name}@${manifest.devDependencies[name]}`);
    succeed(["npm", "install", tarball(), ...libraries], { cwd });
    cpSync(join(root, "tests/fixtures/types"), join(cwd, "types"), { recursive: true });
    writeFiles(cwd, {
      "exported.ts":
        'import { defineCommand } from "docroute";\nexport default defineCommand({ usage: "Usage: t <x>", handler() {} });',
    });
    const typeTests = readdirSync(join(cwd, "types")).filter((name) => name.endsWith(".ts")).map((name) =>
      `types/${name}`
    );
    for (const tsc of [["tsc"], ["node", join(oldestTypeScript(), "bin/tsc")]]) {
      succeed([...tsc, ...TSC_FLAGS, "--declaration", "tool.ts", "exported.ts"], { cwd });
      succeed([...tsc, ...TSC_FLAGS, "--allowImportingTsExtensions", "--skipLibCheck", ...typeTests], { cwd });
    }
    succeed(["deno", "check", ...typeTests], { cwd });
  }));
