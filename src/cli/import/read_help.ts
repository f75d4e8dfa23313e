// A foreign help → what it says, in parts that can still be moved before they are written out.
import { UsageSyntaxError } from "../../usage/syntax_error.ts";
import { audit } from "./audit/audit.ts";
import { readBlocks } from "./blocks.ts";
import { withBracketList } from "./bracket_list.ts";
import { splitOutside } from "./brackets.ts";
import { formsAt, listsArguments, withAliases, withCommandSlot, withListedCommands } from "./commands.ts";
import { type Entry, readEntries } from "./entries.ts";
import { followEvidence } from "./evidence/evidence.ts";
import { readForm, wordsIn } from "./form_tree.ts";
import { dialectOf, helpLines } from "./help_lines.ts";
import { arrange } from "./layout.ts";
import { findCommands } from "./listed_commands.ts";
import type { Block, CommandPlace, Dialect, HelpLine, ImportNote } from "./model.ts";
import { bareName, placeholderFor } from "./names.ts";
import type { Line } from "./pattern.ts";
import { unwrapYargs } from "./rewrap.ts";
import { findSynopsis, type Synopsis } from "./synopsis.ts";
import { isByLibrary } from "./unshown_values.ts";
import { convertForms } from "./usage_lines.ts";

export interface HelpReading {
  program: string;
  lines: Line[];
  /** What stands above and below the usage section. */
  intro: Block[];
  body: Block[];
  notes: ImportNote[];
}

/** Several times the longest help that programs print. */
export const LONGEST_HELP = 2 ** 19;
const LONGEST_LINE = 10_000;

/** Throws a `UsageSyntaxError` if the text is too long for a help. */
export function checkedLines(help: string): HelpLine[] {
  if (help.length > LONGEST_HELP) throw new UsageSyntaxError("is over 512 KiB, which is too long for a help text");
  const lines = helpLines(help);
  const overlong = lines.find(({ text }) => text.length > LONGEST_LINE);
  if (overlong) throw new UsageSyntaxError("this line is too long for a help text", overlong.line);
  return dialectOf(lines) === "yargs" ? unwrapYargs(lines) : lines;
}

/**
 * With a `place`, it reads the help as that command's alone: each usage line opens with the command's words, and the
 * commands that it lists are left out. Throws a `UsageSyntaxError` if the text is no help.
 */
export function readHelp(written: readonly HelpLine[], place?: CommandPlace): HelpReading {
  const notes: ImportNote[] = [];
  const dialect = dialectOf(written);
  const list = place && findCommands(written, place);
  const own = written.filter(({ line }) => !list?.lineNumbers.has(line));
  const found = findSynopsis(own, dialect, notes) ?? madeUpSynopsis(own, place, !!list?.commands.length, notes);
  const synopsis = place
    ? { ...found, program: place.program, forms: formsAt(found.forms, place, list!.commands) }
    : found;
  const [above, below] = [readEntries(synopsis.before), withBracketList(readEntries(synopsis.after), notes)];
  const entries = [...above, ...below];
  const { program } = synopsis;
  const listed = (list ?? findCommands(written, { program, path: [] })).commands;
  const wholeTool = () =>
    withCommandSlot(withListedCommands(synopsis, entries, dialect, notes), listed, notes)
      .map((form) => withAliases(form, written, program));
  const forms = (place ? synopsis.forms : wholeTool())
    .map((form) => withWholeNames(withCobraArguments(form, entries, program), entries, dialect));
  const usedNames = new Set(forms.flatMap(({ text }) => wordsIn(readForm(text))).map(({ word }) => bareName(word)));
  const showsEachValue = isByLibrary(entries);
  const [before, after] = readBlocks([above, below], usedNames, { dialect, showsEachValue }, notes);
  const options = [...before!, ...after!].filter((block) => block.kind === "option");
  const { lines, undescribed } = convertForms(forms, entries, options, { dialect, path: place?.path ?? [] }, notes);
  const usageLines = new Set([...found.forms, ...forms].map(({ line }) => line));
  const blocks = [...before!, ...after!, ...undescribed];
  const result = { program, dialect, lines, blocks, usageLines, showsEachValue, hasCommands: listed.length > 0 };
  followEvidence(own, result, notes);
  audit(own, result, notes);
  return { program, lines, ...arrange(before!, after!, undescribed), notes };
}

function madeUpSynopsis(
  lines: HelpLine[],
  place: CommandPlace | undefined,
  hasCommands: boolean,
  notes: ImportNote[],
): Synopsis {
  if (!hasCommands && !readEntries(lines).some(({ kind }) => kind === "option")) {
    throw new UsageSyntaxError("has neither a usage line nor options; give what a program prints for --help");
  }
  // `tsc: The TypeScript Compiler`
  const program = place?.program ?? /^([a-z][\w-]*)(: | - | v?\d+\.\d)/.exec(lines[0]!.text)?.[1] ?? "tool";
  if (!hasCommands) {
    notes.push({ message: `found no usage line, so the program is named "${program}" and takes any arguments` });
  }
  const text = hasCommands ? "[options] <command>" : "[options] [<args>...]";
  return { program, forms: [{ text, line: 1 }], before: lines, after: [] };
}

/** cobra names the command in "help for get", so the bare words after that one are arguments. */
function withCobraArguments({ text, line }: HelpLine, entries: readonly Entry[], program: string): HelpLine {
  const help = entries.find(({ kind, head }) => kind === "option" && head.endsWith("--help"));
  const name = /^help for (\S+)$/.exec(help?.prose[0] ?? "")?.[1];
  const words = splitOutside(text, " ");
  const last = words.indexOf(name ?? "");
  // A command below the root may inherit the root's --help, which then stands among the global flags.
  const isRoot = name === program && !entries.some(({ kind, head }) => kind === "command" || head === "Global Flags:");
  if (last < 0 && !isRoot) return { text, line };
  const marked = words.map((word, index) => index > last ? word.replace(/^[a-z][\w:/-]*(?=\.*$)/, "<$&>") : word);
  return { text: marked.join(" "), line };
}

/** A described `FILE|DIR` is one argument, not a choice of two. So is any `[file|id...]` of a library that has no choices there. */
function withWholeNames({ text: written, line }: HelpLine, entries: readonly Entry[], dialect: Dialect): HelpLine {
  const text = listsArguments(dialect) ? written.replace(/(?<=\[)\w[\w-]*(\|\w[\w-]*)+(?=\.*\])/g, "<$&>") : written;
  const isDescribed = (name: string) => entries.some(({ kind, head }) => kind === "argument" && head === name);
  return { text: text.replace(/\w+(\|\w+)+/g, (name) => isDescribed(name) ? placeholderFor(name) : name), line };
}
