import { buffer } from "node:stream/consumers";
import type { Handler } from "../../../mod.ts";
import { UsageSyntaxError } from "../../usage/syntax_error.ts";
import { commandModule } from "../import/command_module.ts";
import { type Conversion, convertHelp } from "../import/convert.ts";
import { fileMessage, FileProblem, forEachFile } from "../problems.ts";
import { readText, textOf } from "../source/text_file.ts";

export const usage = `Turn another program's help into a usage text.

Usage:
  docroute import [--module] <file>

The file holds what the program prints for --help, and - is standard input.
What was guessed or left out is told on standard error.

Options:
  --module  Print a command module, not the bare text.
`;

export const handler: Handler<typeof usage> = async (args, context) => {
  const { stdout, stderr } = context;
  const isPiped = args.file === "-";
  const failures = await forEachFile([isPiped ? "<stdin>" : args.file], stderr, async (file) => {
    const { usage, notes } = convert(isPiped ? textOf(await buffer(context.stdin)) : readText(file));
    stdout.write(args.module ? commandModule(usage) : usage);
    for (const { line, message } of notes) {
      stderr.write(fileMessage(file, message, line ? { line, column: 1 } : undefined));
    }
  });
  return failures ? 1 : 0;
};

function convert(help: string): Conversion {
  try {
    return convertHelp(help);
  } catch (error) {
    if (!(error instanceof UsageSyntaxError)) throw error;
    throw new FileProblem(error.message, error.line > 1 ? error : undefined);
  }
}
