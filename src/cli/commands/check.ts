import { join } from "node:path";
import type { Handler } from "../../../mod.ts";
import type { Finding } from "../lint/finding.ts";
import { type CheckedText, groupFindings } from "../lint/groups.ts";
import { lint } from "../lint/lint.ts";
import { fileMessage, FileProblem, forEachFile } from "../problems.ts";
import { findFiles, isModule, USAGE_SUFFIX } from "../source/find_files.ts";
import { isGroup } from "../source/group.ts";
import { scan } from "../source/scan.ts";
import { readText } from "../source/text_file.ts";
import { commandTextsIn, grammarOf, usageSourcesIn } from "../source/usage_source.ts";

export const usage = `Find likely mistakes in usage texts.

Usage:
  docroute check <path>...

It reads X.usage.txt files and command modules, given as files or folders.
`;

export const handler: Handler<typeof usage> = async (args, { stdout, stderr }) => {
  const { files, failures } = await findFiles(
    args.path,
    (file) => file.endsWith(USAGE_SUFFIX) || isModule(file),
    stderr,
  );
  const isNamed = (file: string) => args.path.some((path) => join(path) === file);
  const texts: CheckedText[] = [];
  let count = failures;
  const report = ({ file, source }: CheckedText, { at, message }: Finding) => {
    stdout.write(fileMessage(file, message, source.locate(at)));
    count++;
  };

  const unread = await forEachFile(files, stdout, async (file) => {
    const sources = await usageSourcesIn(file);
    // A folder may hold helpers, but a file that was named must not pass unread.
    if (!sources.length && isNamed(file) && !(await commandTextsIn(file)).length) {
      throw new FileProblem("has no usage text");
    }
    for (const source of sources) {
      const faulty = await forEachFile([file], stdout, () => {
        const grammar = grammarOf(source);
        const text = { file, source, grammar, isGroup: isModule(file) && isGroup(scan(readText(file)), grammar) };
        texts.push(text);
        for (const finding of lint(source.text, grammar, source.aliases)) report(text, finding);
      });
      count += faulty;
    }
  });
  // A group that was named by itself has its commands elsewhere.
  for (const group of texts.filter(({ isGroup, file }) => isGroup && !isNamed(file))) {
    for (const [text, finding] of groupFindings(group, texts)) report(text, finding);
  }
  return count + unread ? 1 : 0;
};
