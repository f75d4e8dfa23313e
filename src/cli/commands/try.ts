import type { Handler } from "../../../mod.ts";
import { readArgv, spellingsOf } from "../../match/argv.ts";
import { explain } from "../../match/explain.ts";
import { matchArgv } from "../../match/match.ts";
import { variablesIn } from "../../match/sources/variables.ts";
import { formatUsage } from "../../parser/results.ts";
import { escapeControls } from "../../text/quote.ts";
import { reportMatch } from "../match_report.ts";
import { FileProblem, forEachFile } from "../problems.ts";
import { commandTextsIn, grammarOf } from "../source/usage_source.ts";

export const usage = `Show how a usage text reads a command line.

Usage:
  docroute try [--options-first] <file> [--] [<word>...]

The file is a usage file or a command module. Put -- before the words.

Options:
  --options-first  Pass everything from the first positional word on as typed.
`;

export const handler: Handler<typeof usage> = async (args, { stdout, stderr, env }) => {
  const safely = (text: string) => `${text.split("\n").map(escapeControls).join("\n")}\n`;
  let code = 0;
  const failures = await forEachFile([args.file], stderr, async (file) => {
    const [source] = await commandTextsIn(file);
    if (!source) throw new FileProblem("has no usage text");
    const grammar = grammarOf(source);
    const { elements, unusable } = grammar;
    const spellings = [spellingsOf([...unusable, ...elements])];
    const words = readArgv(args.word, {
      spellings,
      requests: [],
      optionsFirst: args.optionsFirst,
    });
    const match = matchArgv(grammar, words, variablesIn(env));
    if (match.kind === "mismatch") {
      const { fault, lines } = explain(match);
      stderr.write(safely(`${fault.message} (${fault.code})\n\n${formatUsage(lines)}`));
      code = 2;
      return;
    }
    stdout.write(safely(JSON.stringify(reportMatch(grammar, match, env, null), null, 2)));
  });
  return failures || code;
};
