import { existsSync, readFileSync } from "node:fs";
import { CliError, type Handler } from "../../../mod.ts";
import { checkFiles } from "../check/check_files.ts";
import { fixFiles } from "../check/fix_files.ts";
import { findFiles, isModule, USAGE_SUFFIX } from "../source/find_files.ts";
import { exportsRouter } from "../source/router_source.ts";
import { problemWith } from "../source/silenced.ts";

export const usage = `Find likely mistakes in usage texts.

Usage:
  docroute check [options] <path>...

It reads X.usage.txt files and command modules, given as files or folders.
It fails on errors, but not on notes. It parses the examples, and runs none.

Options:
  --entry=<file>      The module that exports the router. All its texts are then
                      checked, and examples are held to the whole tool, also
                      those in Markdown files.
  --fix               Apply the fixes that are certain, and report the rest.
  --ignore=<name>...  Silence the findings of this name. In a module, a comment
                      does the same: // docroute-ignore <name>
`;

export const handler: Handler<typeof usage> = async (args, { stdout, stderr }) => {
  const ignored = args.ignore.flatMap((names) => names.split(","));
  const problem = ignored.length ? problemWith(ignored) : undefined;
  if (problem) throw new CliError(problem, { exitCode: 2 });

  const isEntry = (path: string) => isModule(path) && existsSync(path) && exportsRouter(readFileSync(path, "utf8"));
  const entry = args.entry ?? (args.path.some(isMarkdown) ? args.path.find(isEntry) : undefined);
  const found = await findFiles(
    args.path,
    (file) => file.endsWith(USAGE_SUFFIX) || isModule(file) || entry !== undefined && isMarkdown(file),
    stderr,
  );
  const names = found.files.filter((file) => !isMarkdown(file));
  const job = { paths: args.path, names, pages: found.files.filter(isMarkdown), entry, ignored };
  // The fixes come first, as a module that has been imported cannot be imported again.
  const unfixed = args.fix ? await fixFiles(job, stdout) : 0;
  return found.failures + unfixed + await checkFiles(job, stdout) ? 1 : 0;
};

function isMarkdown(file: string): boolean {
  return /\.(md|markdown)$/i.test(file);
}
