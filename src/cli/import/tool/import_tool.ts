// The steps of `import --run`.
import { basename, join } from "node:path";
import type { Output } from "../../../host/io.ts";
import { escapeControls } from "../../../text/quote.ts";
import { checkFree, writeNewFiles } from "../../new_files.ts";
import { fileMessage, forEachFile } from "../../problems.ts";
import { ENTRY, toolOf } from "./entry.ts";
import { explore } from "./explore.ts";
import type { ToolFile } from "./modules.ts";
import { reviewedFiles } from "./review.ts";
import { runHelp } from "./run_help.ts";

export interface ToolImport {
  program: string;
  folder: string;
  /** For each run, in milliseconds. */
  timeout: number;
  maxDepth: number;
  maxCommands: number;
}

/** Gives whether the tool was written. */
export async function importTool(
  { program, folder, timeout, ...limits }: ToolImport,
  { stdout, stderr, signal }: { stdout: Output; stderr: Output; signal: AbortSignal },
): Promise<boolean> {
  // The other files are known only after the runs, but this one can spare them.
  if (await forEachFile([folder], stderr, () => checkFree(folder, [ENTRY]))) return false;

  let files: ToolFile[] = [];
  const helpOf = (words: readonly string[]) => {
    stderr.write(`Running ${escapeControls([program, ...words].join(" "))} --help\n`);
    return runHelp(program, words, { timeout, signal });
  };
  const fileName = basename(program).replace(/\.([cm]?[jt]s|exe|sh|py)$/, "");
  const failures = await forEachFile([program], stderr, async () => {
    files = await reviewedFiles(toolOf(await explore({ fileName, helpOf, ...limits })));
  });
  if (
    failures ||
    await forEachFile(
      [folder],
      stderr,
      () => writeNewFiles(folder, Object.fromEntries(files.map(({ path, code }) => [path, code]))),
    )
  ) return false;

  for (const { path, notes } of files) {
    for (const note of notes) stderr.write(fileMessage(join(folder, path), note));
  }
  stdout.write(`Wrote ${files.length} files. The entry is ${escapeControls(join(folder, ENTRY))}.\n`);
  return true;
}
