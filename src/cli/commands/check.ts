import { join } from "node:path";
import { CliError, type Handler } from "../../../mod.ts";
import type { Finding } from "../lint/finding.ts";
import { type CheckedText, groupFindings } from "../lint/groups.ts";
import { lint } from "../lint/lint.ts";
import { fileMessage, FileProblem, forEachFile } from "../problems.ts";
import { findFiles, isModule, USAGE_SUFFIX } from "../source/find_files.ts";
import { isGroup } from "../source/group.ts";
import { scan } from "../source/scan.ts";
import { problemWith, silencedIn } from "../source/silenced.ts";
import { readText } from "../source/text_file.ts";
import { commandTextsIn, grammarOf, usageSourcesIn } from "../source/usage_source.ts";

export const usage = `Find likely mistakes in usage texts.

Usage:
  docroute check [options] <path>...

It reads X.usage.txt files and command modules, given as files or folders.
It fails on errors, but not on notes.

Options:
  --ignore=<name>...  Silence the findings of this name. In a module, a comment
                      does the same: // docroute-ignore <name>
`;

export const handler: Handler<typeof usage> = async (args, { stdout, stderr }) => {
  const ignored = args.ignore.flatMap((names) => names.split(","));
  const problem = ignored.length ? problemWith(ignored) : undefined;
  if (problem) throw new CliError(problem, { exitCode: 2 });

  const { files, failures } = await findFiles(
    args.path,
    (file) => file.endsWith(USAGE_SUFFIX) || isModule(file),
    stderr,
  );
  const isNamed = (file: string) => args.path.some((path) => join(path) === file);
  const texts: CheckedText[] = [];
  const silenced = new Map<string, string[]>();
  let errors = failures;
  const report = ({ file, source }: Pick<CheckedText, "file" | "source">, { at, severity, name, message }: Finding) => {
    if (ignored.includes(name) || silenced.get(file)?.includes(name)) return;
    stdout.write(fileMessage(file, `${message} [${severity}: ${name}]`, source.locate(at)));
    if (severity === "error") errors++;
  };

  const unread = await forEachFile(files, stdout, async (file) => {
    const sources = await usageSourcesIn(file);
    // A folder may hold helpers, but a file that was named must not pass unread.
    if (!sources.length && isNamed(file) && !(await commandTextsIn(file)).length) {
      throw new FileProblem("has no usage text");
    }
    const code = sources.length && isModule(file) ? readText(file) : undefined;
    if (code) silenced.set(file, silencedIn(code));
    for (const source of sources) {
      const findings = lint(source.text, source.aliases);
      for (const finding of findings) report({ file, source }, finding);
      if (findings.some(({ name }) => name === "syntax")) continue;
      const faulty = await forEachFile([file], stdout, () => {
        const grammar = grammarOf(source);
        texts.push({ file, source, grammar, isGroup: !!code && isGroup(scan(code), grammar) });
      });
      errors += faulty;
    }
  });
  // A group that was named by itself has its commands elsewhere.
  for (const group of texts.filter(({ isGroup, file }) => isGroup && !isNamed(file))) {
    for (const [text, finding] of groupFindings(group, texts)) report(text, finding);
  }
  return errors + unread ? 1 : 0;
};
