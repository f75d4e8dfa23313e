import type { Grammar } from "../../usage/grammar.ts";
import { readUsage } from "../../usage/read_usage.ts";
import { UsageSyntaxError } from "../../usage/syntax_error.ts";
import { hiderOf } from "../lint/hidden_lines.ts";
import { reasonOf } from "../problems.ts";
import { readBlocks } from "./blocks.ts";
import { withListedCommands } from "./commands.ts";
import { type Entry, readEntries } from "./entries.ts";
import { readForm, wordsIn } from "./form_tree.ts";
import { dialectOf, helpLines } from "./help_lines.ts";
import { arrange } from "./layout.ts";
import type { HelpLine, ImportNote } from "./model.ts";
import { bareName, placeholderFor } from "./names.ts";
import { leavesOf, type Line, optionsIn, partText } from "./pattern.ts";
import { renderUsage } from "./render.ts";
import { findSynopsis, type Synopsis } from "./synopsis.ts";
import { convertForms } from "./usage_lines.ts";

export interface Conversion {
  usage: string;
  notes: ImportNote[];
}

/** Several times the longest help that programs print. */
const LONGEST_HELP = 2 ** 19;
const LONGEST_LINE = 10_000;

/** Turns another program's `--help` into a usage text. Throws a `UsageSyntaxError` if it cannot. */
export function convertHelp(help: string): Conversion {
  if (help.length > LONGEST_HELP) throw new UsageSyntaxError("is over 512 KiB, which is too long for a help text");
  const written = helpLines(help);
  const overlong = written.find(({ text }) => text.length > LONGEST_LINE);
  if (overlong) throw new UsageSyntaxError("this line is too long for a help text", overlong.line);

  const notes: ImportNote[] = [];
  const dialect = dialectOf(written);
  const synopsis = findSynopsis(written, dialect) ?? madeUpSynopsis(written, notes);
  const [above, below] = [readEntries(synopsis.before), readEntries(synopsis.after)];
  const entries = [...above, ...below];
  const forms = withListedCommands(synopsis, entries, dialect).map((form) => withWholeNames(form, entries));
  const usedNames = new Set(forms.flatMap(({ text }) => wordsIn(readForm(text))).map(({ word }) => bareName(word)));
  const [before, after] = readBlocks([above, below], usedNames, dialect, notes);
  const options = [...before!, ...after!].filter((block) => block.kind === "option");
  const { lines, undescribed } = convertForms(forms, entries, options, dialect, notes);
  const { intro, body } = arrange(before!, after!, undescribed);

  const render = (lines: readonly Line[]) => renderUsage(synopsis.program, lines, intro, body);
  const usage = render(reachable(lines, grammarOf(render(lines)), notes));
  return { usage, notes: notes.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)) };
}

function madeUpSynopsis(lines: HelpLine[], notes: ImportNote[]): Synopsis {
  if (!readEntries(lines).some(({ kind }) => kind === "option")) {
    throw new UsageSyntaxError("has neither a usage line nor options; give what a program prints for --help");
  }
  notes.push({ message: 'found no usage line, so the program is named "tool" and takes any arguments' });
  return { program: "tool", forms: [{ text: "[options] [<args>...]", line: 1 }], before: lines, after: [] };
}

/** A described `FILE|DIR` is one argument, not a choice of two. */
function withWholeNames({ text, line }: HelpLine, entries: readonly Entry[]): HelpLine {
  const isDescribed = (name: string) => entries.some(({ kind, head }) => kind === "argument" && head === name);
  return { text: text.replace(/\w+(\|\w+)+/g, (name) => isDescribed(name) ? placeholderFor(name) : name), line };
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
