import type { Handler } from "../../../mod.ts";
import { USAGE_EXIT_CODE } from "../../dispatch/api/errors.ts";
import type { App } from "../../dispatch/routing/app.ts";
import { escapeControls } from "../../text/quote.ts";
import { shellLine } from "../../text/shell_word.ts";
import { diff, type Finding } from "../diff/diff.ts";
import { isUsageFile, readVersion } from "../diff/read_version.ts";
import { FileProblem, forEachFile } from "../problems.ts";

export const usage = `Show the command lines that a change breaks.

Usage:
  docroute diff [--json] <old> <new>

Give two usage files, or two of: a JSON description, an entry module.
It exits with 1 if it finds a break, and with 2 if it cannot read a file.

Options:
  --json  Print the breaks, warnings and additions as JSON.
`;

export const handler: Handler<typeof usage> = async (args, { stdout, stderr }) => {
  const versions: App[] = [];
  const failures = await forEachFile([args.old, args.new], stderr, async (file) => {
    if (versions.length && isUsageFile(file) !== isUsageFile(args.old)) {
      throw new FileProblem("a usage file can be compared only with another");
    }
    versions.push(await readVersion(file, versions[0]));
  });
  if (failures) return USAGE_EXIT_CODE;

  const [older, newer] = versions as [App, App];
  const { breaks, warnings, additions } = await diff(older, newer);
  const withLine = (finding: Finding) => ({
    line: shellLine(older.settings.name, finding.words, finding.env),
    ...finding,
  });
  const lines = args.json
    ? JSON.stringify({ breaks: breaks.map(withLine), warnings: warnings.map(withLine), additions }, null, 2).split("\n")
    : [
      ...breaks.map(withLine).flatMap(({ line, message }) => [`break: ${line}`, `  ${message}`]),
      ...warnings.map(withLine).flatMap(({ line, message }) => [`warning: ${line}`, `  ${message}`]),
      ...additions.map((addition) => `added: ${addition}`),
      ...breaks.length ? [] : ["No break was found. That is not a proof: only sample command lines were tried."],
    ];
  stdout.write(lines.map((line) => `${escapeControls(line)}\n`).join(""));
  return breaks.length ? 1 : 0;
};
