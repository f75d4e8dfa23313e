import { expandTabs, indentOf, isHeading } from "../text/lines.ts";
import type { Position } from "../text/position.ts";
import type { ThrowAt } from "./throw_at.ts";
import { addTokens, type Token } from "./tokens.ts";

/** A usage line with its wrapped parts, not yet read as a pattern. */
export interface Form extends Position {
  source: string;
  tokens: Token[];
}

/** The usage section: `lines[start]` is its heading, and `lines[end]` is the first line after it. */
export interface Section {
  program: string;
  start: number;
  end: number;
  /** How far the heading is indented. */
  margin: number;
  forms: Form[];
  /** The texts of the forms' tokens, once they have been asked for. */
  words?: Set<string>;
}

const HEADING = "usage:";

export function readSection(lines: readonly string[], throwAt: ThrowAt): Section {
  let start = 0;
  while (start < lines.length && !lines[start]!.trimStart().toLowerCase().startsWith(HEADING)) start++;
  const heading = start < lines.length
    ? { start, colon: lines[start]!.indexOf(":") }
    : findInnerHeading(lines, throwAt);
  start = heading.start;
  const margin = indentOf(lines[start]!);

  const forms: Form[] = [];
  let form: Form | undefined;
  let program = "";
  let end = start;
  for (; end < lines.length; end++) {
    const line = lines[end]!;
    const source = withoutOr(line.slice(end === start ? heading.colon + 1 : 0).trimStart(), program);
    if (!source) {
      if (form) break;
      continue;
    }
    let offset = line.length - source.length;
    const firstWord = expandTabs(source).split(" ", 1)[0]!;
    if (form ? firstWord === program : end === start || !isHeading(source)) {
      program = firstWord;
      forms.push(form = { source, tokens: [], line: end + 1, column: offset + 1 });
      offset += program.length;
    } else if (form && !isHeading(source) && (indentOf(line) > margin || "[(<|".includes(source[0]!))) {
      form.source += `\n    ${source}`;
    } else break;
    addTokens(form.tokens, line, end + 1, offset);
  }
  if (!program) {
    throwAt("the usage section is empty; start it with the program's name", {
      line: start + 1,
      column: heading.colon + 1,
    });
  }
  return { program, start, end, margin, forms };
}

/** GNU's tools put `or:` before each further usage line. */
function withoutOr(source: string, program: string): string {
  if (!program || !source.startsWith("or:")) return source;
  const rest = source.slice("or:".length).trimStart();
  return expandTabs(rest).split(" ", 1)[0] === program ? rest : source;
}

/** The first `usage:` of a text in which no line starts with it. */
function findInnerHeading(lines: readonly string[], throwAt: ThrowAt): { start: number; colon: number } {
  const columns = lines.map((line) => line.search(/usage:/i));
  const start = columns.findIndex((column) => column >= 0);
  if (start < 0) throwAt('no usage section; add a line such as "Usage: tool <file>"', { line: 1, column: 1 });
  return { start, colon: columns[start]! + HEADING.length - 1 };
}
