// A help's rows and usage lines often leave out what its prose and examples show. This adds it, with a note for each
// change. Each change is a guess, and may also alter the type of a value.
import { type Result, subjectOf } from "../audit/subject.ts";
import type { HelpLine, ImportNote } from "../model.ts";
import { widenArguments } from "./arguments.ts";
import { fitExamples } from "./examples.ts";
import { widenOptions } from "./options.ts";

export function followEvidence(help: readonly HelpLine[], result: Result, notes: ImportNote[]): void {
  const subject = subjectOf(help, result, notes);
  widenOptions(subject);
  widenArguments(subject);
  fitExamples(subject);
}
