// A help's own examples are the only sure test of how it was read.
import { createParser } from "../../parser/parser.ts";
import { examplesInHelp } from "../examples/find.ts";
import type { ImportNote } from "./model.ts";

/** Past this many, more would only bury the other notes. */
const MOST_NOTES = 10;

export function refusedExamples(usage: string, program: string): ImportNote[] {
  const start = usage.indexOf("Usage:\n");
  const end = usage.includes("\n\n", start) ? usage.indexOf("\n\n", start) : usage.length;
  const examples = examplesIn(usage.slice(0, start) + usage.slice(end), program);
  const parser = examples.length ? createParser(usage).withOptions({ optionsAsValues: false }) : undefined;
  return examples.flatMap((words) => {
    const result = parser!.parse(words);
    return result.kind === "error" && !words.includes("--version")
      ? [{ message: `its example "${[program, ...words].join(" ")}" is refused: ${result.message}` }]
      : [];
  }).slice(0, MOST_NOTES);
}

/** The words of each indented line that starts with the program's name, without the remarks beside it. */
export function examplesIn(prose: string, program: string): string[][] {
  const marked = prose.split("\n").map((line) => {
    const [, command = ""] = /^(?: {1,8}(?:[$>] )?|[$>] )(?:\w[^|]* \| )?(?:npx )?(\S+(?: \S+)*)/.exec(line) ?? [];
    return command.startsWith(`${program} `) && !/[[<]|[a-z][.:,]$|[a-z], /.test(command) ? `  $ ${command}` : line;
  });
  return examplesInHelp(`Usage: ${program}\n\n${marked.join("\n")}`, program, true).map(({ words }) => words);
}
