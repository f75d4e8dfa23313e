// Cuts the body of a foreign help into what is described and the prose around it.
import { indentOf } from "../../text/lines.ts";
import { splitOutside } from "./brackets.ts";
import { leastIndent } from "./help_lines.ts";
import type { HelpLine } from "./model.ts";
import { splitOptionHead } from "./option_head.ts";

/** A description as it was written. One of the kind `text` is a single line, which is its `head`. */
export interface Entry {
  kind: "option" | "argument" | "command" | "text";
  line: number;
  head: string;
  prose: string[];
  /** A list of the options, which shows each value, has it too. */
  isListed?: boolean;
}

interface OpenEntry {
  entry: Entry;
  indent: number;
  proseColumn?: number;
  below: string[];
}

/** A long option is indented by this much at most, to line up with those that have a short one too. */
const MOST_ALIGNMENT = 5;
const SHORT_SPELLING_WIDTH = "-x, ".length;

export function readEntries(lines: readonly HelpLine[]): Entry[] {
  const entries: Entry[] = [];
  const described: OpenEntry[] = [];
  const indentsOptions = lines.some(({ text }) => text[0] === " " && startsWithOption(text));
  let open: OpenEntry | undefined;
  let listed: Entry["kind"] = "text";
  let isInCode = false;
  for (const [index, { text, line }] of lines.entries()) {
    const above = lines[index - 1]?.text ?? "";
    if (text.startsWith("```")) isInCode = !isInCode;
    if (open && !text) open.below.push("");
    else if (open?.entry.head.endsWith(",") && !open.entry.prose[0] && !open.below.length && startsWithOption(text)) {
      joinHead(open, text);
    } else if (open && (continuesEntry(text, open) || !!above && continuesFlush(text, open))) {
      open.proseColumn ??= indentOf(text);
      open.below.push(text);
    } else {
      if (open && !above) entries.push({ kind: "text", line, head: "", prose: [] });
      const followsProse = !open && !!above && !isTitle(above);
      if (isTitle(text)) listed = listedUnder(text);
      else if (/^\S/.test(text)) listed = "text";
      // An example may go on in a line that starts with an option.
      const isExample = isInCode || !open && above.endsWith(" \\");
      open = isExample || isSentence(text, followsProse, indentsOptions)
        ? undefined
        : openEntry({ text, line }, listed);
      entries.push(open?.entry ?? { kind: "text", line, head: text, prose: [] });
      if (open) described.push(open);
    }
  }
  for (const { entry, below } of described) {
    const margin = leastIndent(below);
    entry.prose = [...entry.prose, ...below.map((text) => text.slice(margin))];
  }
  return withoutTwins(entries);
}

/** Two descriptions in a row with the same head are one. */
function withoutTwins(entries: Entry[]): Entry[] {
  const kept: Entry[] = [];
  for (const entry of entries) {
    const last = kept.at(-1);
    if (last?.kind === "option" && entry.kind === "option" && last.head === entry.head) last.prose.push(...entry.prose);
    else kept.push(entry);
  }
  return kept;
}

function startsWithOption(text: string): boolean {
  return /^\s*(--(\[no-?\])?[\p{L}\d]|-[\p{L}\d?.#@+])/u.test(text);
}

function isTitle(text: string): boolean {
  return /^ {2}(Arguments:|Commands:?)$|^ ?[^\s-].*:$|^[A-Z][A-Z ]+$|^([A-Z][a-z]+ )?(Options|Flags|Arguments|Commands)$/
    .test(text);
}

function listedUnder(title: string): Entry["kind"] {
  if (/^ *(\w+ ){0,2}(arguments|args|positionals):?$/i.test(title)) return "argument";
  return /^ {0,2}(\w+ ){0,2}(sub)?commands:?$/i.test(title) ? "command" : "text";
}

function continuesEntry(text: string, { entry, indent, proseColumn = Infinity }: OpenEntry): boolean {
  const depth = indentOf(text) - indent;
  if (depth <= 0) return false;
  if (entry.kind !== "option" || !startsWithOption(text)) return true;
  if (depth <= SHORT_SPELLING_WIDTH && /\S {2}/.test(text)) return false;
  // Where the names are set flush right, only the column of the prose stays the same.
  if (/^ *\S+( \S+){0,2} {2,}(?=\S)/.exec(text)?.[0].length === proseColumn) return false;
  return indentOf(text) >= proseColumn || depth > MOST_ALIGNMENT && proseColumn === Infinity ||
    depth > 2 * MOST_ALIGNMENT;
}

/** tsc puts the prose right below an option, with no indent. */
function continuesFlush(text: string, { entry, indent, proseColumn = indent }: OpenEntry): boolean {
  return entry.kind === "option" && !entry.prose[0] && indentOf(text) === indent && proseColumn === indent &&
    !startsWithOption(text) && !isTitle(text);
}

/** The spellings go on in a second line. */
function joinHead(open: OpenEntry, text: string): void {
  const [head, prose] = splitOptionHead(text.trim());
  open.entry.head += ` ${head}`;
  open.entry.prose = [prose];
}

/** Tells prose that happens to start with an option from a description. */
function isSentence(text: string, followsProse: boolean, indentsOptions: boolean): boolean {
  if (!startsWithOption(text)) return false;
  const [, prose] = splitOptionHead(text.trim());
  if (prose && text.endsWith(`  ${prose}`)) return false;
  return text[0] === "-" && indentsOptions || followsProse && /^[a-z(]/.test(prose);
}

function openEntry({ text, line }: HelpLine, listed: Entry["kind"]): OpenEntry | undefined {
  const indent = indentOf(text);
  const trimmed = text.trim();
  const open = (kind: Entry["kind"], head: string, prose: string): OpenEntry => ({
    entry: { kind, line, head, prose: [prose] },
    indent,
    proseColumn: prose ? text.length - prose.length : undefined,
    below: [],
  });
  if (startsWithOption(text)) return open("option", ...splitOptionHead(trimmed));
  if (!indent || listed === "text" || isTitle(text)) return undefined;
  const head = trimmed.split("  ", 1)[0]!;
  const isName = listed === "command" || splitOutside(head.replace(/ \.{3}$/, ""), " ").length === 1;
  return isName ? open(listed, head, trimmed.slice(head.length).trim()) : undefined;
}
