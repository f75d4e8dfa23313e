// A help's own examples are the only sure test of how it was read.
import { createParser } from "../../parser/parser.ts";
import { examplesInHelp } from "../examples/find.ts";
import type { ImportNote } from "./model.ts";

/** Past this many, more would only bury the other notes. */
const MOST_NOTES = 10;

export function refusedExamples(usage: string, program: string): ImportNote[] {
  const examples = examplesInHelp(usage, program, true);
  const parser = examples.length ? createParser(usage) : undefined;
  return examples.flatMap(({ words }) => {
    const result = parser!.parse(words);
    return result.kind === "error" && !words.includes("--version")
      ? [{ message: `its example "${[program, ...words].join(" ")}" is refused: ${result.message}` }]
      : [];
  }).slice(0, MOST_NOTES);
}
