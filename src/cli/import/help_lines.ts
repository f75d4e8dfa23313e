import { splitLines } from "../../text/lines.ts";
import { escapeControls } from "../../text/quote.ts";
import type { Dialect, HelpLine } from "./model.ts";

const TAB_STOP = 8;
// deno-lint-ignore no-control-regex
const LINK_OR_OVERSTRIKE = /\x1b\]8;[^\x07\x1b]*(?:\x07|\x1b\\)|.\x08/g;
const CITTY_USAGE = /^USAGE `?([a-z][^`]*)`?$/;
/** `--config file ...... what it does` */
const DOT_LEADER = / \.{4,} (?=\S)/;

/** The lines as a terminal shows them, without a common indent. Other control characters are spelled out. */
export function helpLines(help: string): HelpLine[] {
  const texts = splitLines(help.replace(/\r+\n?/g, "\n").replace(LINK_OR_OVERSTRIKE, ""))
    .map((text) => inUsualMarks(escapeControls(atTabStops(text))));
  joinHyphenated(texts);
  const margin = leastIndent(texts);
  const isCitty = texts.some((text) => CITTY_USAGE.test(text));
  return texts.map((text, index) => ({ text: (isCitty ? fromCitty(text) : text).slice(margin), line: index + 1 }));
}

/** Writes rare marks as the common ones that mean the same, and keeps the columns. */
function inUsualMarks(text: string): string {
  const blank = (found: string) => " ".repeat(found.length);
  return text.replace(/[\u2000-\u200a\u202f]/g, " ")
    .replace(/(?<=^ *)([•*]|-,)(?= --?\w)/, blank)
    .replace(/(?<=^ *--[\w-]+) \((-\w)\)(?= {2}|$)/, ", $1 ")
    .replace("--(no-)", "--[no-]")
    .replace(/(?<=[<[][\w-]+) ?…(?=[>\]])/g, "...")
    .replace(DOT_LEADER, blank);
}

/** A man page breaks words, and marks that with a hyphen of its own (U+2010). */
function joinHyphenated(texts: string[]): void {
  texts.forEach((text, index) => {
    const [, indent, rest, others] = text.endsWith("\u2010") && /^( *)(\S+) *(.*)$/.exec(texts[index + 1] ?? "") || [];
    if (rest && others) [texts[index], texts[index + 1]] = [text.slice(0, -1) + rest, indent + others];
  });
}

/** citty has no colon after its heading, may quote each name, and sets the names flush right. */
function fromCitty(text: string): string {
  const usage = CITTY_USAGE.exec(text)?.[1];
  if (usage) return `Usage: ${usage}`;
  return text.replace(/^ +`([^`]+)`(?= {2}|$)/, "  $1").replace(/^ +(?=-)/, "  ")
    .replace(/^( {2}[A-Z_]+)=("[^"]*") +/, "$1  (default: $2) ");
}

function atTabStops(text: string): string {
  return text.split("\t").reduce((head, tail) => {
    const width = TAB_STOP - head.length % TAB_STOP;
    // A tab parts two columns, so it must not shrink to one space.
    return head + " ".repeat(Math.max(width, 2)) + tail;
  });
}

export function leastIndent(texts: readonly string[]): number {
  return texts.reduce((least, text) => text ? Math.min(least, text.search(/\S/)) : least, Infinity);
}

/** A program with more options than this is unlikely to have only flags. */
const MOST_FLAGS = 8;

const MARKS: [Dialect, RegExp][] = [
  ["argparse", /[Ss]how this help message and exit|^(positional|optional) arguments:$/m],
  ["click", /Show this message and exit\./],
  // A program may give yargs the words of commander.
  ["yargs", /^ +(-\w, )?--help .* \[boolean\]$/m],
  ["commander", /display help for command|output usage information|output the version number/],
  ["cac", /^Usage:\n +\$ [^]*--help +Display this message$/m],
  ["optionator", /^ +(-\w, )?--[\w-]+ (\[String\]|\w+::String) {2}/m],
  ["yargs", /\[(boolean|string|number|array|count)\]( +\[|$)/m],
];

export function dialectOf(lines: readonly HelpLine[]): Dialect {
  const help = lines.map(({ text }) => text).join("\n");
  const dialect = MARKS.find(([, mark]) => mark.test(help))?.[0] ?? "other";
  // People copy commander's words into helps of their own, which may then show no value at all.
  const rows = help.match(/^ +--?\w.*/gm) ?? [];
  const showsNoValue = rows.length > MOST_FLAGS && !rows.some((row) => /^ *\S+( \S+)? [<[]/.test(row));
  return dialect === "commander" && showsNoValue ? "other" : dialect;
}
