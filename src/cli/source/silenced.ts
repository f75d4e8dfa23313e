import { quote } from "../../text/quote.ts";
import { didYouMean, suggest } from "../../text/suggest.ts";
import { FINDING_NAMES } from "../lint/finding.ts";
import { FileProblem } from "../problems.ts";
import { positionAt } from "./positions.ts";
import type { SourceFile } from "./source_file.ts";

const COMMENT = /(?:\/\/|\/\*) *docroute-ignore\b((?:[ ,]+\w[\w-]*)*)/g;

/** The findings that a module silences with `// docroute-ignore name-clash -- perhaps a reason`. */
export function silencedIn({ text: source, tokens }: SourceFile): string[] {
  const isInString = (index: number) => tokens.some(({ start, end }) => start < index && index < end);
  return [...source.matchAll(COMMENT)].filter(({ index }) => !isInString(index)).flatMap((comment) => {
    const names = comment[1]!.split(/[ ,]+/).filter(Boolean);
    const problem = problemWith(names);
    if (!problem) return names;
    throw new FileProblem(problem, positionAt(source, comment.index));
  });
}

/** Why these cannot be silenced, if they cannot. */
export function problemWith(names: readonly string[]): string | undefined {
  if (!names.length) return "name the findings to ignore";
  const unknown = names.find((name) => !FINDING_NAMES.some((known) => known === name));
  return unknown === undefined
    ? undefined
    : `no finding is named ${quote(unknown)}${didYouMean(suggest(unknown, FINDING_NAMES))}`;
}
