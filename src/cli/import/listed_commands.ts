// Finds the commands that a help lists, and the aliases that it gives for its own.
import { indentOf } from "../../text/lines.ts";
import { splitOutside } from "./brackets.ts";
import type { CommandPlace, HelpLine } from "./model.ts";

export interface ListedCommand {
  name: string;
  aliases: string[];
  summary: string;
  /** What its row shows after the name, such as `[options] <env>`. */
  arguments: string;
}

export interface CommandList {
  commands: ListedCommand[];
  /** The rows whose first word is not plain, and so must never be run or name a file. */
  refused: string[];
  /** The numbers of the lines that the lists take up. */
  lineNumbers: Set<number>;
}

const TITLE =
  /^\s*((?!.*\b(examples?|options|flags|use|run|see)\b)([\w-]+ ){0,5}(sub-?)?commands?\b[^.<[]*:|([a-z]+ ){0,3}(sub)?commands)$/i;
const OCLIF_TITLE = "TOPICS";
const ARGPARSE_TITLE = /^\s+\{[\w,-]+\}( \.{3})?( {2}.*)?$/;
const LONGEST_WORD = 64;

/** Whether a word can be nothing but a command: no option, no path, and nothing that a shell or a program expands. */
export function isPlainWord(word: string): boolean {
  return word.length <= LONGEST_WORD && /^[a-z][a-zA-Z\d]*([-_:][a-zA-Z\d]+)*$/.test(word);
}

export function findCommands(lines: readonly HelpLine[], place: CommandPlace): CommandList {
  const list: CommandList = { commands: [], refused: [], lineNumbers: new Set() };
  for (const [index, { text, line }] of lines.entries()) {
    const isTitle = TITLE.test(text) || text === OCLIF_TITLE || ARGPARSE_TITLE.test(text);
    if (!isTitle || list.lineNumbers.has(line)) continue;
    const section = sectionBelow(lines, index);
    const found = rowsOf(section).flatMap((row) => readRow(row, place, list.refused));
    for (const command of found) {
      if (!list.commands.some(({ name }) => name === command.name)) list.commands.push(command);
    }
    if (found.length) { for (const each of [{ line }, ...section]) list.lineNumbers.add(each.line); }
  }
  return list;
}

function sectionBelow(lines: readonly HelpLine[], title: number): HelpLine[] {
  const margin = indentOf(lines[title]!.text);
  // git parts its list with remarks at the margin.
  const isRemark = (index: number) =>
    /^[a-z][^:]*(\(.*\))?$/.test(lines[index]!.text) && /^ +[a-z][\w-]* {2}/.test(lines[index + 1]?.text ?? "");
  let end = title + 1;
  while (end < lines.length) {
    const { text } = lines[end]!;
    if (text && (indentOf(text) <= margin && !isRemark(end) || /^\s*-/.test(text) && indentOf(text) < margin + 8)) {
      break;
    }
    end++;
  }
  return lines.slice(title + 1, end);
}

/** Each row on one line. What is indented deeper than the first row belongs to the row above. */
function rowsOf(section: readonly HelpLine[]): string[] {
  const texts = section.map(({ text }) => text).filter((text) => text[0] === " " && !/^\s*[A-Z][^:]*:$/.test(text));
  const margin = indentOf(texts[0] ?? "");
  const rows: string[] = [];
  for (const text of texts) {
    if (indentOf(text) <= margin) rows.push(text.trim());
    else rows[rows.length - 1] += `  ${text.trim()}`;
  }
  return rows;
}

function readRow(row: string, { program, path }: CommandPlace, refused: string[]): ListedCommand[] {
  const [head = "", ...rest] = row.split(/ {2,}| - /);
  const prose = rest.join(" ");
  // npm lists bare names, many to a line.
  if (!prose && /^[\w-]+(,( [\w-]+,)*( [\w-]+)?)$/.test(head)) {
    return head.split(/, ?/).filter(isPlainWord).map((name) => ({ name, aliases: [], summary: "", arguments: "" }));
  }
  const words = splitOutside(head.replace(/^\$ /, "").replace(/, (?=\w)/g, ","), " ");
  if (words[0] === program && (words.length > 1 || !prose)) words.shift();
  if (words.length > path.length && path.every((word, index) => words[index] === word)) words.splice(0, path.length);
  const [first = "", ...others] = words;
  // A row that opens with a placeholder is the default command's, and one with no columns is a sentence.
  if (!/^[^[<.]|^\.+[^.]/.test(first) || !prose && others.some((word) => /^[a-z]/.test(word))) return [];
  const names = first.replace(/[:*]$/, "").split(/[|,]/);
  // pnpm writes `i, install`.
  if (first.includes(",") && names[0]!.length <= 2 && names[1]!.length > 2) names.reverse();
  const [name = "", ...aliases] = names;
  if (!isPlainWord(name)) {
    if (prose) refused.push(first);
    return [];
  }
  const tag = /\s*[[(]alias(?:es)?: ([^\])]+)[\])]/.exec(prose);
  return [{
    name,
    aliases: [...aliases, ...tag?.[1]?.split(/, ?/) ?? []].filter(isPlainWord),
    summary: prose.replace(tag?.[0] ?? "", "").trim(),
    arguments: others.filter((word) => /^[[<]/.test(word)).join(" "),
  }];
}

/** The other names of the command whose help this is: from `deploy|d`, or from a section of aliases. */
export function ownAliases(lines: readonly HelpLine[], { program, path }: CommandPlace): string[] {
  const name = path.at(-1);
  if (!name) return [];
  const help = lines.map(({ text }) => text).join("\n");
  const joined = /^usage: .*$/im.exec(help)?.[0].split(" ").find((word) => word.startsWith(`${name}|`));
  const section = /^alias(?:es)?(?:: +(.+)|:?((?:\n +.+)+))/im.exec(help);
  const routes = (section?.[1] ?? section?.[2] ?? "").split(/[,\n]/).map((each) => each.replace("$ ", "").trim());
  const prefix = [program, ...path.slice(0, -1), ""].join(" ");
  const words = routes.map((route) => route.startsWith(prefix) ? route.slice(prefix.length) : route);
  return [...new Set([...joined?.split("|") ?? [], ...words])].filter((word) => word !== name && isPlainWord(word));
}
