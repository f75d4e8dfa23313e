import { join } from "node:path";
import type { Handler } from "../../../mod.ts";
import { lint } from "../lint/lint.ts";
import { fileMessage, FileProblem, forEachFile } from "../problems.ts";
import { findFiles, isModule, USAGE_SUFFIX } from "../source/find_files.ts";
import { commandTextsIn, grammarOf, usageSourcesIn } from "../source/usage_source.ts";

export const usage = `Find likely mistakes in usage texts.

Usage:
  docroute check <path>...

It reads X.usage.txt files and command modules, given as files or folders.
`;

export const handler: Handler<typeof usage> = async (args, { stdout, stderr }) => {
  let { files, failures } = await findFiles(args.path, (file) => file.endsWith(USAGE_SUFFIX) || isModule(file), stderr);
  const unread = await forEachFile(files, stdout, async (file) => {
    const sources = await usageSourcesIn(file);
    // A folder may hold helpers, but a file that was named must not pass unread.
    if (!sources.length && args.path.some((path) => join(path) === file) && !(await commandTextsIn(file)).length) {
      throw new FileProblem("has no usage text");
    }
    for (const source of sources) {
      const faulty = await forEachFile([file], stdout, () => {
        for (const { at, message } of lint(source.text, grammarOf(source), source.aliases)) {
          stdout.write(fileMessage(file, message, source.locate(at)));
          failures++;
        }
      });
      failures += faulty;
    }
  });
  return failures + unread ? 1 : 0;
};
