// What each part of the audit looks at, and how it reports.
import { negate } from "../../../usage/negation.ts";
import { type Block, type Dialect, type HelpLine, type ImportNote, nameOf, type OptionBlock } from "../model.ts";
import type { Line } from "../pattern.ts";
import { optionPassages, type Passage } from "./passages.ts";

/** What the help was read as. */
export interface Result {
  program: string;
  dialect: Dialect;
  lines: readonly Line[];
  blocks: readonly Block[];
  /** The numbers of the help's lines that start a usage line, which may since have been rewritten on purpose. */
  usageLines: ReadonlySet<number>;
  /** A library printed the help that shows every value. */
  showsEachValue: boolean;
  /** The help lists commands. */
  hasCommands: boolean;
}

export interface Subject extends Result {
  help: readonly HelpLine[];
  options: readonly OptionBlock[];
  bySpelling: ReadonlyMap<string, OptionBlock>;
  passages: ReadonlyMap<OptionBlock, Passage>;
  notes: ImportNote[];
  /** Adds a note on an option or an argument, unless one that matches `topic` names it already. */
  doubt(about: OptionBlock | string, topic: RegExp, message: string, line?: number): void;
}

interface OptionText {
  written: string;
  /** The line starts with the program's name. */
  isCall: boolean;
  /** It is a whole command line, and not a usage line. */
  isExample: boolean;
}

export function subjectOf(help: readonly HelpLine[], result: Result, notes: ImportNote[]): Subject {
  const options = result.blocks.filter((block) => block.kind === "option");
  const bySpelling = new Map(options.flatMap((option) => spellingsOf(option).map((each) => [each, option] as const)));
  const passages = optionPassages(help, bySpelling);
  const said = new Map<string, string[]>();
  const remember = (message: string) => {
    const names = /^(\S+): /.exec(message)?.slice(1) ?? message.match(/<[^<>]+>|[\w.-]+/g) ?? [];
    for (const name of new Set(names)) said.set(name, [...said.get(name) ?? [], message]);
  };
  let remembered = 0;
  const doubt: Subject["doubt"] = (about, topic, message, line) => {
    while (remembered < notes.length) remember(notes[remembered++]!.message);
    const isName = typeof about === "string";
    const names = isName ? [about, about.replace(/^<|>$/g, "")] : spellingsOf(about);
    if (names.some((name) => said.get(name)?.some((each) => topic.test(each)))) return;
    const note = `${isName ? about : nameOf(about)}: ${message}`;
    notes.push({ line: line ?? (isName ? undefined : passages.get(about)?.line), message: note });
  };
  return { ...result, help, options, bySpelling, passages, notes, doubt };
}

function spellingsOf({ spellings, negatable, shortNegation }: OptionBlock): string[] {
  const negations = negatable ? spellings.filter((each) => each.startsWith("--")).map(negate) : [];
  return [...spellings, ...negations, ...shortNegation ? [shortNegation] : []];
}

/** The words after the program's name, if the line shows a call of it. */
export function callIn(text: string, program: string): string | undefined {
  const call = text.replace(/^\s*((usage|or|examples?|e\.g\.):?\s+)?([$>%] +)?((npx|bunx|pnpm|yarn) (?=\w))?/i, "");
  const [, name, rest] = /^(\S+)(.*)$/.exec(text.trimStart().startsWith(`${program} `) ? text.trimStart() : call) ?? [];
  return name === program ? rest!.split(/ {2}| [#|>&;]+ /, 1)[0]!.trim() : undefined;
}

/** The part of a line in which the program's options stand: of an example, what comes before any `--`. */
export function optionTextOf({ text, line }: HelpLine, { program, usageLines }: Result): OptionText {
  const call = callIn(text, program);
  const isExample = call !== undefined && !usageLines.has(line) && !call.includes("[");
  return { written: isExample ? call.split(" -- ", 1)[0]! : text, isCall: call !== undefined, isExample };
}

/** Whether a line of the help belongs to the description of an option. */
export function describesOption(line: number, { passages }: Subject): boolean {
  for (const passage of passages.values()) if (passage.line <= line && line <= passage.lastLine) return true;
  return false;
}
