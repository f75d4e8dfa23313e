import { basename } from "node:path";
import type { Context, Handler } from "../../../mod.ts";
import type { Naming } from "../../parser/values/keys.ts";
import { updateGenerated } from "../generate/output.ts";
import { parserModule } from "../generate/parser_module.ts";
import { fileMessage, FileProblem, forEachFile } from "../problems.ts";
import { findFiles, USAGE_SUFFIX } from "../source/find_files.ts";
import { readText } from "../source/text_file.ts";
import { grammarOf } from "../source/usage_source.ts";

export const usage = `Write typed parsers for usage files.

Usage:
  docroute gen [--names=<style>] [--check | --watch] <path>...

Each X.usage.txt among the files and folders gets an X.docopt.ts beside it.

Options:
  --names=<style>  How args names its values
                   [choices: flat prefixed nested] [default: flat].
  --check          Write nothing, and fail if a file is stale.
  --watch          Keep going, and write again when a usage file changes.
`;

/** Looking again now and then works alike on every runtime, and with editors that replace a file to save it. */
const WATCH_INTERVAL_MS = 300;

export const handler: Handler<typeof usage> = async (args, context) => {
  if (!args.watch) return await generate(args.path, args.names, args.check, context) ? 1 : 0;

  const { stdout, stderr, signal } = context;
  let reported: string[] = [];
  while (!signal.aborted) {
    const problems: string[] = [];
    await generate(args.path, args.names, false, {
      stdout,
      stderr: { write: (line) => void problems.push(`${line}`) },
    });
    for (const problem of problems) if (!reported.includes(problem)) stderr.write(problem);
    reported = problems;
    await new Promise((resolve) => setTimeout(resolve, WATCH_INTERVAL_MS));
  }
  return 0;
};

/** Gives the number of files that failed. */
async function generate(
  paths: string[],
  names: Naming,
  checkOnly: boolean,
  { stdout, stderr }: Pick<Context, "stdout" | "stderr">,
): Promise<number> {
  const { files, failures } = await findFiles(paths, (file) => file.endsWith(USAGE_SUFFIX), stderr);
  return failures + await forEachFile(files, stderr, (file) => {
    if (!file.endsWith(USAGE_SUFFIX)) throw new FileProblem(`a usage file's name must end in ${USAGE_SUFFIX}`);
    const text = readText(file);
    const code = parserModule(
      basename(file).slice(0, -USAGE_SUFFIX.length),
      text,
      grammarOf({ text, locate: (at) => at }),
      names,
    );
    const target = `${file.slice(0, -USAGE_SUFFIX.length)}.docopt.ts`;
    if (updateGenerated(target, code, checkOnly)) stdout.write(fileMessage(target, "written"));
  });
}
