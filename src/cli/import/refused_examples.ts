// A help's own examples are the only sure test of how it was read.
import { createParser } from "../../parser/parser.ts";
import { examplesInHelp } from "../examples/find.ts";
import type { ImportNote } from "./model.ts";

/** Past this many, more would only bury the other notes. */
const MOST_NOTES = 10;

export function refusedExamples(usage: string, program: string): ImportNote[] {
  const examples = examplesInHelp(withPrompts(usage, program), program, true);
  const parser = examples.length ? createParser(usage).withOptions({ optionsAsValues: false }) : undefined;
  return examples.flatMap(({ words }) => {
    const result = parser!.parse(words);
    return result.kind === "error" && !words.includes("--version")
      ? [{ message: `its example "${[program, ...words].join(" ")}" is refused: ${result.message}` }]
      : [];
  }).slice(0, MOST_NOTES);
}

/** Marks as examples the indented lines that start with the program's name, and drops the remarks beside them. */
function withPrompts(usage: string, program: string): string {
  const bodyStart = usage.indexOf("\n\n", usage.indexOf("Usage:\n"));
  if (bodyStart < 0) return usage;
  const body = usage.slice(bodyStart).split("\n").map((line) => {
    const [, command = ""] = /^ {1,8}(?:\$ )?(?:\w[^|]* \| )?(\S+(?: \S+)*)/.exec(line) ?? [];
    return command.startsWith(`${program} `) && !/[[<]|[a-z][.:,]$/.test(command) ? `  $ ${command}` : line;
  });
  return usage.slice(0, bodyStart) + body.join("\n");
}
