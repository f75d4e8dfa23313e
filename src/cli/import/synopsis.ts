// Finds the usage lines of a foreign help, and tells them from the remarks around them.
import { indentOf, isHeading } from "../../text/lines.ts";
import type { Dialect, HelpLine, ImportNote } from "./model.ts";

export interface Synopsis {
  program: string;
  /** Each usage line with its wrapped parts, without the program's name. */
  forms: HelpLine[];
  before: HelpLine[];
  after: HelpLine[];
}

const HEADING = /^\s*\{?(usage|synopsis|syntax(?=:))\}?(\s*:|$| of (?=\S+:$))\s*/i;
const FORM_PREFIX = /^\s*((or|usage)\s*:\s*|or\s+)?(\$\s+)?/i;
const INTERPRETER =
  /^\S*[\\/]node(\.exe)?\s+(?=\S*[\\/])|^(python[\d.]*\s+-m|node|npx|deno run|bun)\s+(?=\w[\w./-]*\.\w+(\s|$)|\.*\/)|^(python[\d.]*\s+-m|npx|bunx|pnpx)\s+(?=[a-z@])/;
const MOST_PROSE_LINES = 4;
const TOP_LINES = 3;

export function findSynopsis(
  lines: readonly HelpLine[],
  dialect: Dialect,
  notes: ImportNote[] = [],
): Synopsis | undefined {
  const heading = lines.findIndex(({ text }) => HEADING.test(text));
  // Further down, an indented line is a row of some list.
  const start = heading >= 0
    ? heading
    : lines.findIndex(({ text }, index) => isHeadless(text, dialect) && (text[0] !== " " || index < TOP_LINES));
  if (start < 0) return undefined;
  const margin = indentOf(lines[start]!.text);
  const forms: HelpLine[] = [];
  const remarks: HelpLine[] = [];
  let program = "";
  let end = start;
  for (; end < lines.length; end++) {
    const { text, line } = lines[end]!;
    const written = (end === start ? text.replace(HEADING, "") : text).replace(FORM_PREFIX, "").replace(INTERPRETER, "")
      // With its colon, such a remark would look like a heading.
      .replace(/ {2}: /, "  # ");
    if (!written && !program) continue;
    const resumed = program ? nextForm(lines, end, program) : end;
    if (resumed > end) {
      remarks.push(...lines.slice(end, resumed));
      end = resumed - 1;
      continue;
    }
    if (!written || !program && end > start && (isHeading(written) || written[0] === "-")) break;
    // bun says what a command does above its usage line.
    if (!program && end > start && isProse(written) && hasFormBelow(lines, end)) {
      remarks.push({ text: written, line });
      continue;
    }
    if (forms.length && isCutShort(forms.at(-1)!.text) && !isHeading(written) && !/ {2}/.test(written)) {
      forms.at(-1)!.text += /[=[(]$/.test(forms.at(-1)!.text) || written[0] === "]" ? written : ` ${written}`;
      continue;
    }
    const isNameless = !program && /^[[<]/.test(written);
    if (isNameless) notes.push({ line, message: 'the usage line has no name for the program, so it is named "tool"' });
    const named = isNameless ? `tool ${written}` : written.replace(program ? /^\w+( \S+)? \| (?=\w)/ : /^$/, "");
    // A line may show what is piped into the program.
    const [first = "", ...words] = named.split(" ");
    program ||= programName(first);
    const [pattern, remark] = splitRemark(words.join(" "));
    if (programName(first) === program && (!forms.length || !isSentence(pattern))) {
      // `tool <file> | tool <command>` are two lines.
      const alternatives = pattern.split(` | ${program} `).flatMap((each) => each.split(` or ${program} `));
      forms.push(...alternatives.map((text) => ({ text, line })));
      if (remark) remarks.push({ text: remark, line });
    } else if (/^[a-z][\w-]*$/.test(first) && forms.some(({ text }) => text && text === pattern)) {
      notes.push({ line, message: `left out ${first}, which seems to be another name for the program` });
    } else if ((indentOf(text) > margin || /^\[[-A-Z]/.test(written)) && continuesForm(written, dialect)) {
      forms.at(-1)!.text += ` ${written}`;
    } else if (indentOf(text) > margin && isProse(written) && hasFormBelow(lines, end, program)) {
      remarks.push({ text: written, line });
    } else break;
  }
  if (!program) return undefined;
  const next = lines[end];
  if (next && /^\s*[a-z[<].*(\[[\w<-]|<\w)/.test(next.text) && !isSentence(next.text) && !isHeading(next.text.trim())) {
    notes.push({
      line: next.line,
      message: "took this line and those below for prose, though it looks like a usage line",
    });
  }
  const gap = { text: "", line: end };
  return {
    program,
    forms,
    before: lines.slice(0, start),
    after: [...remarks, ...remarks.length ? [gap] : [], ...lines.slice(end)],
  };
}

function isProse(text: string): boolean {
  return /^[A-Z][a-z]+,? (?!-)[^[<]*[a-z]/.test(text) && !isHeading(text);
}

/** Whether a usage line follows in the same paragraph. */
function hasFormBelow(lines: readonly HelpLine[], index: number, program?: string): boolean {
  const next = lines.slice(index + 1, index + 1 + MOST_PROSE_LINES).map(({ text }) => text.replace(FORM_PREFIX, ""))
    .find((text) => !isProse(text)) ?? "";
  return program ? next.startsWith(`${program} `) : /^[a-z][\w.-]*( |$)/.test(next) && !isSentence(next);
}

/** Where each usage line has a paragraph of its own, the index of the next one. Otherwise `index` itself. */
function nextForm(lines: readonly HelpLine[], index: number, program: string): number {
  const indent = indentOf(lines[index - 1]!.text);
  let next = index;
  while (lines[next]?.text && indentOf(lines[next]!.text) > indent) next++;
  const { text = "" } = lines[next + 1] ?? {};
  const isForm = indentOf(text) === indent && text.trimStart().startsWith(`${program} `) && /[[<]/.test(text);
  return next > index && isProse(lines[index]!.text.trim()) && !lines[next]?.text && isForm ? next + 1 : index;
}

/** bpaf wraps a usage line anywhere, even inside a bracket. */
function isCutShort(form: string): boolean {
  return form.split("[").length > form.split("]").length;
}

/** yargs opens with a usage line that has no heading. */
function isHeadless(text: string, dialect: Dialect): boolean {
  const pattern = dialect === "yargs"
    ? /^(\$ )?@?[\w./-]+( [a-z][\w:-]*){0,3}( [[<].*)?$/
    : /^ {0,2}(\$ )?\w[\w./-]*( [a-z][\w-]*){0,3} ([[<].*[\]>.]|\.{3})$/;
  return pattern.test(text) && !/^[A-Z][a-z]+ /.test(text);
}

function programName(word: string): string {
  return word.replace(/\[\w+\]$|:$/, "").replace(/^.*[\\/](?=.)/, "");
}

function splitRemark(text: string): [pattern: string, remark?: string] {
  const found = /\s{2,}(?=#|\(?[A-Z][a-z]+ |\(\w+ \w+\)|[a-z]+ [a-z]+)|\s+(?=# |- [a-z]+ [a-z]|\([a-z]+ [a-z]+ [a-z]+ )/
    .exec(
      text,
    );
  return found ? [text.slice(0, found.index), text.slice(found.index).trim().replace(/^[#-] +/, "")] : [text];
}

function isSentence(text: string): boolean {
  const outsideNames = text.replace(/<[^<>]*>|\[[^[\]]*\]/g, "_");
  return /(^|\s)\(?([a-z]+,? ){3}[a-z]+|^\(?[A-Z][a-z]*,? [a-z]|[a-z]{2}\.$|^\([a-z]+( [a-z]+)+\)$/.test(outsideNames);
}

function continuesForm(text: string, dialect: Dialect): boolean {
  if (isHeading(text) || /^-.*\S {2,}\S/.test(text) || /^[A-Z][a-z]+( |$)/.test(text)) return false;
  // argparse lists its bare argument names, which read like a sentence.
  if (dialect === "argparse") return true;
  return !isSentence(text) && !/^[a-z]+ [a-z]+/.test(text);
}
