import type { Handler } from "../../../mod.ts";
import { matchWords } from "../../match/match.ts";
import { lookupIn } from "../../match/values.ts";
import { readWords, spellingsOf } from "../../match/words.ts";
import { flatNames } from "../../parser/flat_names.ts";
import { formatUsage } from "../../parser/results.ts";
import { createView } from "../../parser/view.ts";
import { escapeControls } from "../../usage/quote.ts";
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
    const spellings = spellingsOf([...unusable, ...elements]);
    const words = readWords(args.word, {
      spellings,
      requests: [],
      abbreviations: true,
      optionsFirst: args.optionsFirst,
    });
    const match = matchWords(grammar, words, lookupIn(env));
    if (typeof match === "function") {
      const { fault, lines } = match();
      stderr.write(safely(`${fault.message} (${fault.code})\n\n${formatUsage(lines)}`));
      code = 2;
      return;
    }
    const view = (keys: string[]) => createView(keys, null)(match.values);
    const answer = {
      usageLine: match.line.source,
      args: view(flatNames(elements)),
      dictionary: view(elements.map(({ name }) => name)),
    };
    stdout.write(safely(JSON.stringify(answer, null, 2)));
  });
  return failures || code;
};
