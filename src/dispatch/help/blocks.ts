// Reads the layout of a text: which lines belong together, and where their words start. It needs no grammar, so it
// serves a topic or a footer as well as a command's text.
import { columnsOf, splitAfter, withoutCodes } from "../../text/columns.ts";
import { markExamples } from "../../text/examples.ts";
import { isHeading } from "../../text/lines.ts";

export interface Line {
  written: string;
  /** With spaces for its tabs, and no carriage return. */
  spaced: string;
  /** The same without colour codes or the spaces around it. */
  text: string;
  indent: number;
  columns: number;
}

/** A line, and those that go on with it. A `row` is a `label` with its prose, and `verbatim` is never wrapped. */
export interface Block {
  kind: "verbatim" | "usage" | "row" | "label" | "bullet" | "paragraph";
  lines: Line[];
  /** What stands before the words of its first line: the indent, and any label, bullet or `Usage:`. */
  head: string;
  /** The rest of its first line. */
  body: string;
}

const TAB_STOP = 8;
/** An author who wraps by hand does so between these widths. */
const [NARROWEST_MARGIN, WIDEST_MARGIN] = [50, 132];
/** A line that reaches this share of the longest one counts as full. */
const FULL = 0.8;
const BULLET = /^(?:[-*+•]|\d{1,2}[.)]) +/;
const OPTION = /^--?[^\s-]/;
/** A few words, or a whole signature, and a gap. Two spaces after a sentence are no gap. */
const LABEL = /^(?:-\S+(?: \S+)*|(?:\S+ ){0,3}\S*(?:[^\s.!?]|\.\.\.)) {2,}(?:\S*[^\s.!?] {2,}(?![\s[(]))*/;

export function readBlocks(text: string): Block[] {
  const lines = text.split("\n").map(readLine);
  const isVerbatim = markVerbatim(lines);
  const blocks: Block[] = [];
  /** Inside a usage section, the program's name. It is empty before the first usage line. */
  let program: string | undefined;
  for (const [index, line] of lines.entries()) {
    const open = blocks.at(-1);
    const heading = /^usage: */i.exec(line.text)?.[0];
    if (heading) program = "";
    else if (isVerbatim[index] && (line.text || program) || isHeading(line.text) && !line.text.startsWith("or: ")) {
      program = undefined;
    }

    if (isVerbatim[index] || heading === line.text) blocks.push(blockOf("verbatim", line));
    else if (program !== undefined) {
      const lead = heading ?? /^or: +/.exec(line.text)?.[0] ?? "";
      const firstWord = line.text.slice(lead.length).split(" ", 1)[0]!;
      program ||= firstWord;
      if (firstWord === program) blocks.push(blockOf("usage", line, lead));
      else if (line.indent > open!.lines[0]!.indent || /^[[(<|]/.test(line.text)) open!.lines.push(line);
      else {
        program = undefined;
        blocks.push(startBlock(line));
      }
    } else if (open && continues(open, line)) open.lines.push(line);
    else blocks.push(startBlock(line));
  }
  return blocks;
}

export function readLine(written: string): Line {
  const spaced = written.replace(/\r$/, "").replace(/[ \u00a0]{2,}/g, (gap) => " ".repeat(gap.length)).split("\t")
    .reduce((before, cell) => before + " ".repeat(TAB_STOP - columnsOf(before) % TAB_STOP) + cell);
  const plain = withoutCodes(spaced);
  return { written, spaced, text: plain.trim(), indent: plain.search(/\S|$/), columns: columnsOf(spaced) };
}

/** Blank lines, and what a user may copy: examples, fenced code, and lines after a `$` or joined by `\`. */
function markVerbatim(lines: readonly Line[]): boolean[] {
  const examples = markExamples(lines.map(({ spaced }) => withoutCodes(spaced)));
  let isFenced = false;
  return lines.map(({ text }, index) => {
    const isFence = text.startsWith("```");
    if (isFence) isFenced = !isFenced;
    return !text || !!examples[index] || isFence || isFenced || /^(?:\$|examples?:) /i.test(text) ||
      text.endsWith(" \\") || !!lines[index - 1]?.text.endsWith(" \\");
  });
}

function startBlock(line: Line): Block {
  const bullet = BULLET.exec(line.text)?.[0];
  if (bullet) return blockOf("bullet", line, bullet);
  const label = LABEL.exec(line.text)?.[0];
  return label ? blockOf("row", line, label) : blockOf(OPTION.test(line.text) ? "label" : "paragraph", line);
}

export function blockOf(kind: Block["kind"], line: Line, lead = ""): Block {
  const [head, body] = splitAfter(line.spaced, line.indent + lead.length);
  return { kind, lines: [line], head, body };
}

function continues({ kind, lines, head }: Block, line: Line): boolean {
  if (kind === "verbatim" || kind === "usage" || BULLET.test(line.text)) return false;
  const [first, second] = [lines[0]!, lines[1]];
  const isOption = OPTION.test(line.text);
  // Two spaces before a tag part no label from its prose.
  if (LABEL.test(line.text.replace(/ +\[/g, " [")) || isOption && LABEL.test(line.text)) return false;
  if (kind === "paragraph") return line.indent === first.indent;
  if (kind === "label") return line.indent === first.indent && !isOption;
  if (second) return line.indent === second.indent;
  return isOption ? line.indent >= columnsOf(head) : line.indent > first.indent;
}

export function overflows({ kind, lines }: Block, width: number): boolean {
  return kind !== "verbatim" && lines.some(({ columns }) => columns > width);
}

/** Groups the lines that were broken only because they were full. Any other break is meant, and stays. */
export function passagesOf(lines: readonly Line[]): Line[][] {
  const longest = lines.reduce((most, { columns }) => columns > WIDEST_MARGIN ? most : Math.max(most, columns), 0);
  const passages: Line[][] = [];
  for (const [index, line] of lines.entries()) {
    const above = lines[index - 1];
    const nextWord = line.text.split(" ", 1)[0]!;
    const isWrapped = above && above.columns <= WIDEST_MARGIN && !above.text.endsWith(":") &&
      !/^\w+:$/.test(nextWord) &&
      above.columns + 1 + columnsOf(nextWord) > Math.max(longest * FULL, NARROWEST_MARGIN);
    if (isWrapped) passages.at(-1)!.push(line);
    else passages.push([line]);
  }
  return passages;
}

/** A line without its indent, but with any colour code that stands in the indent. */
export function wordsOf({ spaced, indent }: Line): string {
  const [before, words] = splitAfter(spaced, indent);
  return (withoutCodes(before) === before ? "" : before.replaceAll(" ", "")) + words.trimEnd();
}
