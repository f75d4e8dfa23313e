import type { Position } from "./grammar.ts";
import { expandTabs, indentOf, isHeading } from "./lines.ts";
import type { Fail } from "./syntax_error.ts";
import { type Token, tokenize } from "./tokens.ts";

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
  forms: Form[];
}

const HEADING = "usage:";

export function readSection(lines: readonly string[], fail: Fail): Section {
  let start = lines.findIndex((line) => line.trimStart().slice(0, HEADING.length).toLowerCase() === HEADING);
  if (start < 0) start = lines.findIndex((line) => line.toLowerCase().includes(HEADING));
  if (start < 0) fail('no usage section; add a line such as "Usage: tool <file>"', { line: 1, column: 1 });

  const heading = lines[start]!;
  const headingIndent = indentOf(heading);
  let colon = heading.indexOf(":");
  while (!heading.slice(Math.max(0, colon - 5), colon + 1).toLowerCase().endsWith(HEADING)) {
    colon = heading.indexOf(":", colon + 1);
  }

  const forms: Form[] = [];
  let program = "";
  let end = start;
  for (; end < lines.length; end++) {
    const line = lines[end]!;
    const source = line.slice(end === start ? colon + 1 : 0).trimStart();
    const form = forms.at(-1);
    if (!source) {
      if (form) break;
      continue;
    }
    const offset = line.length - source.length;
    const firstWord = expandTabs(source).split(" ", 1)[0]!;
    if (form ? firstWord === program : end === start || !isHeading(source)) {
      program = firstWord;
      forms.push({
        source,
        tokens: tokenize(line, end + 1, offset + program.length),
        line: end + 1,
        column: offset + 1,
      });
    } else if (form && !isHeading(source) && (indentOf(line) > headingIndent || "[(<|".includes(source[0]!))) {
      form.source += `\n    ${source}`;
      for (const token of tokenize(line, end + 1, offset)) form.tokens.push(token);
    } else break;
  }
  if (!program) {
    fail("the usage section is empty; start it with the program's name", { line: start + 1, column: colon + 1 });
  }
  return { program, start, end, forms };
}
