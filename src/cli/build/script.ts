// `--js`: JavaScript that runs on Deno, Bun and Node.
import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CliError } from "../../../mod.ts";
import { readManifest } from "../init/origin.ts";
import { runBundler } from "./bundler.ts";
import { withLazyRequire } from "./lazy_require.ts";
import { throwNotOurs } from "./out_folder.ts";
import type { Build } from "./state.ts";

/** Whoever installs from npm has Node. */
const SHEBANG = "#!/usr/bin/env node\n";

/** The entry's last line has this and then the other files, so that the next build knows which ones it may remove. */
const LIST_MARK = "\n// Built by docroute, with ";

/** Gives the files to deliver, and those of an earlier build that are no longer used. */
export async function writeScript(build: Build): Promise<{ files: string[]; stale: string[] }> {
  const { job: { out }, tool: { fileName }, staged, progress } = build;
  const entry = `${fileName}.js`;
  const earlier = filesOfEarlierBuild(out, entry);
  const needsManifest = lacksManifest(out);

  progress.write("Bundling for Deno, Bun and Node\n");
  await runBundler(build, [
    "--target=node",
    `--outdir=${staged}`,
    `--entry-naming=${entry}`,
    `--chunk-naming=${fileName}-[hash].[ext]`,
    `--asset-naming=${fileName}-[hash].[ext]`,
  ]);
  const others = readdirSync(staged).filter((name) => name !== entry).sort();
  const read = (name: string) => withLazyRequire(readFileSync(join(staged, name), "utf8").replace(/^#!.*\n/, ""));
  const modules = new Map([entry, ...others].filter((name) => name.endsWith(".js")).map((name) => [name, read(name)]));
  for (const [name, code] of modules) {
    const whole = name === entry ? `${SHEBANG}${code.trimEnd()}${LIST_MARK}${JSON.stringify(others)}\n` : code;
    writeFileSync(join(staged, name), whole);
  }
  chmodSync(join(staged, entry), 0o755);
  if (needsManifest) writeFileSync(join(staged, "package.json"), '{ "type": "module" }\n');

  // The entry goes last, so that it never names a chunk that is not there yet.
  const files = [...needsManifest ? ["package.json"] : [], ...others, entry];
  return { files, stale: earlier.filter((name) => !files.includes(name)) };
}

function filesOfEarlierBuild(out: string, entry: string): string[] {
  const file = join(out, entry);
  if (!existsSync(file)) return [];
  try {
    const listed: unknown[] = JSON.parse(readFileSync(file, "utf8").split(LIST_MARK).at(-1)!);
    // An edited list must not lead out of the folder.
    return readdirSync(out).filter((name) => listed.includes(name));
  } catch {
    throwNotOurs(file);
  }
}

/** The nearest package.json decides whether a `.js` file is an ES module, so the folder gets one of its own. */
function lacksManifest(out: string): boolean {
  const file = join(out, "package.json");
  if (!existsSync(file)) return true;
  if (readManifest(file).type === "module") return false;
  throw new CliError(`the output is ES modules, but ${file} lacks "type": "module"; add that, or give another --out`);
}
