import { buffer } from "node:stream/consumers";
import { CliError, type Handler } from "../../../mod.ts";
import { UsageSyntaxError } from "../../usage/syntax_error.ts";
import { convertHelp } from "../import/convert.ts";
import type { ImportNote } from "../import/model.ts";
import { convertToModule } from "../import/single_module.ts";
import { importTool } from "../import/tool/import_tool.ts";
import { fileMessage, FileProblem, forEachFile } from "../problems.ts";
import { readText, textOf } from "../source/text_file.ts";

export const usage = `Turn another program's help into a usage text, or into a whole tool.

Usage:
  docroute import [--module] <file>
  docroute import --run=<program> --out=<folder> [--timeout=<time>]
                  [--max-depth=<n>] [--max-commands=<n>]

The file holds what the program prints for --help, and - is standard input.
What was guessed or left out is told on standard error.

With --run, this runs the program: "<program> --help", and then
"<program> <command> --help" for each command that a help lists. Name only a
program that you trust to print its help and do nothing else.

Options:
  --module            Print a command module, not the bare text.
  --run=<program>     The name or path of the program to run. No shell reads it.
  --out=<folder>      Where to write the entry and the modules. No file is ever
                      overwritten.
  --timeout=<time>    How long each run may take
                      [format: duration] [range: 1ms..1h] [default: 10s].
  --max-depth=<n>     The most words that a command may have
                      [type: integer] [range: 1..10] [default: 4].
  --max-commands=<n>  The most commands to import
                      [type: integer] [range: 1..] [default: 300].
`;

export const handler: Handler<typeof usage> = async (args, context) => {
  const { stdout, stderr } = context;
  if (args.file === undefined) {
    const { run: program, out: folder, timeout, maxDepth, maxCommands } = args;
    if (!program || !folder) throw new CliError(`${program ? "--out" : "--run"} cannot be empty`, { exitCode: 2 });
    return await importTool({ program, folder, timeout, maxDepth, maxCommands }, context) ? 0 : 1;
  }
  const isPiped = args.file === "-";
  const failures = await forEachFile([isPiped ? "<stdin>" : args.file], stderr, async (file) => {
    const { output, notes } = convert(isPiped ? textOf(await buffer(context.stdin)) : readText(file), args.module);
    stdout.write(output);
    for (const { line, message } of notes) {
      stderr.write(fileMessage(file, message, line ? { line, column: 1 } : undefined));
    }
  });
  return failures ? 1 : 0;
};

function convert(help: string, asModule: boolean): { output: string; notes: ImportNote[] } {
  try {
    const converted = asModule ? convertToModule(help) : convertHelp(help);
    return { output: "code" in converted ? converted.code : converted.usage, notes: converted.notes };
  } catch (error) {
    if (!(error instanceof UsageSyntaxError)) throw error;
    throw new FileProblem(error.message, error.line > 1 ? error : undefined);
  }
}
