import type { Grammar } from "../../usage/grammar.ts";
import { readUsage } from "../../usage/read_usage.ts";
import { UsageSyntaxError } from "../../usage/syntax_error.ts";
import { hiderOf } from "../lint/hidden_lines.ts";
import { reasonOf } from "../problems.ts";
import type { ImportNote } from "./model.ts";
import { leavesOf, type Line, optionsIn, partText } from "./pattern.ts";
import { checkedLines, type HelpReading, readHelp } from "./read_help.ts";
import { refusedExamples } from "./refused_examples.ts";
import { renderUsage } from "./render.ts";

export interface Conversion {
  usage: string;
  notes: ImportNote[];
}

/** Turns another program's `--help` into a usage text. Throws a `UsageSyntaxError` if it cannot. */
export function convertHelp(help: string): Conversion {
  return writeAlone(readHelp(checkedLines(help)));
}

/** Writes a text that stands by itself, with no router around it, so its examples can be held to it. */
export function writeAlone(reading: HelpReading): Conversion {
  const { usage, notes } = writeUsage(reading);
  return { usage, notes: [...notes, ...refusedExamples(usage, reading.program)] };
}

/** Throws a `UsageSyntaxError` if our reader would refuse the text. */
export function writeUsage(reading: HelpReading): Conversion {
  const { program, lines, intro, body } = reading;
  const notes = [...reading.notes];
  const render = (lines: readonly Line[]) => renderUsage(program, lines, intro, body);
  const usage = render(reachable(lines, grammarOf(render(lines)), notes));
  return { usage, notes: notes.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)) };
}

function grammarOf(usage: string): Grammar {
  try {
    return readUsage(usage);
  } catch (error) {
    throw error instanceof UsageSyntaxError ? new UsageSyntaxError(`cannot be converted: ${reasonOf(error)}`) : error;
  }
}

/** The first line that fits wins here. So one with more fixed words goes first, and one that adds nothing goes. */
function reachable(lines: readonly Line[], grammar: Grammar, notes: ImportNote[]): Line[] {
  const fixedWords = ({ parts }: Line) =>
    leavesOf(parts, true).filter(({ kind }) => kind === "command").length + optionsIn(parts, true).length;
  const ordered: Line[] = [];
  lines.forEach((line, index) => {
    const hiddenBy = index ? hiderOf(grammar.lines[index]!, grammar) : undefined;
    const hider = hiddenBy && lines[grammar.lines.indexOf(hiddenBy)];
    const text = line.parts.map(partText).join(" ");
    if (!hider) ordered.push(line);
    else if (fixedWords(line) > fixedWords(hider)) ordered.splice(Math.max(ordered.indexOf(hider), 0), 0, line);
    else {notes.push({
        line: line.line,
        message: `dropped the usage line "${grammar.program} ${text}", as another takes the same words`,
      });}
  });
  return ordered;
}
