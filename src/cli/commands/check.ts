import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CliError, type Handler } from "../../../mod.ts";
import { checkExamples, type Report } from "../examples/check.ts";
import { type CheckedText, groupFindings } from "../lint/groups.ts";
import { lint } from "../lint/lint.ts";
import { fileMessage, FileProblem, forEachFile } from "../problems.ts";
import { findFiles, isModule, USAGE_SUFFIX } from "../source/find_files.ts";
import { isGroup } from "../source/group.ts";
import { exportsRouter } from "../source/router_source.ts";
import { scan } from "../source/scan.ts";
import { problemWith, silencedIn } from "../source/silenced.ts";
import { readText } from "../source/text_file.ts";
import { commandTextsIn, grammarOf, usageSourcesIn } from "../source/usage_source.ts";

export const usage = `Find likely mistakes in usage texts.

Usage:
  docroute check [options] <path>...

It reads X.usage.txt files and command modules, given as files or folders.
It fails on errors, but not on notes. It parses the examples, and runs none.

Options:
  --entry=<file>      The module that exports the router. Examples are then held
                      to the whole tool, and those in Markdown files are too.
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
  const files = found.files.filter((file) => !isMarkdown(file));
  const isNamed = (file: string) => args.path.some((path) => join(path) === file);
  const texts: CheckedText[] = [];
  const silenced = new Map<string, string[]>();
  let errors = found.failures;
  const report: Report = (file, { severity, name, message }, at) => {
    if (ignored.includes(name) || silenced.get(file)?.includes(name)) return;
    stdout.write(fileMessage(file, `${message} [${severity}: ${name}]`, at));
    if (severity === "error") errors++;
  };

  const unread = await forEachFile(files, stdout, async (file) => {
    const sources = await usageSourcesIn(file);
    // A folder may hold helpers, but a file that was named must not pass unread.
    if (!sources.length && isNamed(file) && file !== join(entry ?? "") && !(await commandTextsIn(file)).length) {
      throw new FileProblem("has no usage text");
    }
    const code = sources.length && isModule(file) ? readText(file) : undefined;
    if (code) silenced.set(file, silencedIn(code));
    for (const source of sources) {
      const findings = lint(source.text, { aliases: source.aliases });
      for (const finding of findings) report(file, finding, source.locate(finding.at));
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
    for (const [{ file, source }, finding] of groupFindings(group, texts)) {
      report(file, finding, source.locate(finding.at));
    }
  }
  const unchecked = await checkExamples({ texts, pages: found.files.filter(isMarkdown), entry }, report, stdout);
  return errors + unread + unchecked ? 1 : 0;
};

function isMarkdown(file: string): boolean {
  return /\.(md|markdown)$/i.test(file);
}
