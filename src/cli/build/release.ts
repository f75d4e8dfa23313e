// `--target`: an archive for each platform, and their checksums.
import { createHash } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { toTarGz } from "./archive/tar.ts";
import { toZip } from "./archive/zip.ts";
import { compile, executableName } from "./binary.ts";
import { completionScripts, licences, manPages } from "./extras.ts";
import type { Build } from "./state.ts";
import { isWindows } from "./targets.ts";

const CHECKSUMS = "SHA256SUMS";

/** Gives the names of the files that it has staged. */
export async function writeRelease(build: Build, targets: readonly string[]): Promise<string[]> {
  const { job, tool, work, staged, progress } = build;
  const licenceFiles = licences(job.entry);
  if (!licenceFiles.length) progress.write("The project has no LICENSE file, so the archives have none\n");
  const extras = [...manPages(tool, job.date), ...await completionScripts(tool), ...licenceFiles];

  const archives: string[] = [];
  let checksums = "";
  for (const target of targets) {
    const name = executableName(tool.fileName, target);
    const binary = join(work, "binary", name);
    await compile(build, binary, target);

    const folder = `${tool.fileName}-${target}`;
    const archive = `${folder}.${isWindows(target) ? "zip" : "tar.gz"}`;
    progress.write(`Packing ${archive}\n`);
    const members = [{ path: name, bytes: readFileSync(binary), mode: 0o755 }, ...extras]
      .map((member) => ({ ...member, path: `${folder}/${member.path}` }));
    const bytes = await (isWindows(target) ? toZip : toTarGz)(members, job.date);
    rmSync(binary);
    writeFileSync(join(staged, archive), bytes);
    archives.push(archive);
    checksums += `${createHash("sha256").update(bytes).digest("hex")}  ${archive}\n`;
  }
  writeFileSync(join(staged, CHECKSUMS), checksums);
  return [...archives, CHECKSUMS];
}
