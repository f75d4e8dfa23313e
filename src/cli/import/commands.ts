import { splitOutside } from "./brackets.ts";
import type { Entry } from "./entries.ts";
import { isPlainWord, type ListedCommand, ownAliases } from "./listed_commands.ts";
import type { CommandPlace, Dialect, HelpLine, ImportNote } from "./model.ts";
import type { Synopsis } from "./synopsis.ts";

const COMMAND_SLOT = / ?[<[](sub)?(command|cmd)[>\]]( \[args\])?/;

/** Whether a list of commands shows each one's arguments. */
export function listsArguments(dialect: Dialect): boolean {
  return dialect === "commander" || dialect === "yargs" || dialect === "cac";
}

/** Makes a usage line of each listed command, where the list says enough. */
export function withListedCommands(
  { program, forms }: Synopsis,
  entries: readonly Entry[],
  dialect: Dialect,
  notes: ImportNote[],
): HelpLine[] {
  const rows = withWholeHeads(entries.filter(({ kind }) => kind === "command"), dialect)
    // cac's default command has no name, so its row opens with its prose.
    .filter(({ head, prose }) => dialect !== "cac" || prose.some(Boolean) || !/^\w+ \w+ \w/.test(head));
  const showsOptions = rows.some(({ head }) => head.includes(" [--"));
  if (!rows.length || !listsArguments(dialect) && !showsOptions) return forms;
  const path = /^([a-z][\w:|-]*( |$))*/.exec(forms[0]!.text)![0].trim();
  if (!showsOptions && rows.some(({ head }) => /^\w/.test(head))) {
    notes.push({
      line: rows[0]!.line,
      message: "the listed commands have no options or commands of their own here; --run imports those too",
    });
  }
  const listed = rows.map(({ head, prose, line }) => {
    const words = splitOutside(head, " ");
    const own = dialect === "yargs" && words[0] === program ? words.slice(1) : [path, ...words];
    const aliases = /\[aliases: ([\w, -]+)\]/.exec(prose.join(" "))?.[1]?.split(", ") ?? [];
    const name = own.findLastIndex((word) => /^\w/.test(word));
    if (name >= 0) own[name] = [own[name], ...aliases].join("|");
    return { text: withOptions(own.join(" ")), line };
  });
  const plain = forms.filter(({ text }) => !COMMAND_SLOT.exec(text)?.[0].includes("<"))
    .map(({ text, line }) => ({ text: withOptions(text.replace(COMMAND_SLOT, "")), line }));
  return [...listed, ...plain.filter((form) => !listed.some(({ text }) => text === form.text))];
}

/** Adds a line for the commands of a list, if no usage line has a place for them. */
export function withCommandSlot(forms: HelpLine[], listed: readonly ListedCommand[], notes: ImportNote[]): HelpLine[] {
  const words = forms.flatMap(({ text }) => text.split(/[^\w:-]+/));
  const hasSlot = words.some((word) => /^(sub-?)?(command|cmd|action|task)s?$/i.test(word));
  const lost = listed.filter(({ name }) => name !== "help" && !words.includes(name));
  if (hasSlot || !lost.length) return forms;
  const { text, line } = forms[0]!;
  const path = leadingWords(text);
  const start = listed.some(({ name }) => path.split(" ").includes(name)) ? "" : path;
  notes.push({ line, message: "added a usage line for the listed commands, with any arguments; --run imports each" });
  return [
    { text: `${start} (${lost.map(({ name }) => name).join("|")}) [options] [<args>...]`.trim(), line },
    ...forms,
  ];
}

/** Lets a command's last word be any of the names under `Aliases:`. */
export function withAliases({ text, line }: HelpLine, help: readonly HelpLine[], program: string): HelpLine {
  const path = leadingWords(text);
  const aliases = path ? ownAliases(help, { program, path: path.split(" ") }) : [];
  return { text: [path, ...aliases].join("|") + text.slice(path.length), line };
}

function leadingWords(form: string): string {
  return /^([a-z][\w:-]*( |$))*/.exec(form)![0].trim();
}

/** yargs starts each row with the program's name, and wraps a long one at the same indent. */
function withWholeHeads(rows: readonly Entry[], dialect: Dialect): Entry[] {
  const whole: Entry[] = [];
  for (const row of rows) {
    const last = whole.at(-1);
    if (last && dialect === "yargs" && /^[[<]/.test(row.head)) last.head += ` ${row.head}`;
    else whole.push({ ...row });
  }
  return whole;
}

/** The usage lines of one command, each opening with its words. Those of the commands below it are left out. */
export function formsAt(
  forms: readonly HelpLine[],
  { program, path }: CommandPlace,
  listed: readonly ListedCommand[],
): HelpLine[] {
  const rests = forms.map(({ text, line }) => ({ words: wordsAfter(splitOutside(text, " "), program, path), line }));
  const named = rests.some(({ words }) => words) ? rests.filter(({ words }) => words) : undefined;
  // `docker ps` has the usage line of `docker container ls`.
  const found = named ?? forms.map(({ text, line }) => {
    const words = splitOutside(text, " ");
    const end = words.findIndex((word) => !isPlainWord(word.split("|")[0]!));
    return { words: end < 0 ? [] : words.slice(end), line };
  });
  const own = found.filter(({ words }) => !listed.some(({ name }) => name === words![0]));
  return (own.length ? own : [{ words: ["<command>"], line: forms[0]!.line }])
    .map(({ words, line }) => ({ text: [...path, ...words!].join(" "), line }));
}

/** What a line has apart from the command's words, if it has those. Options may stand between them. */
function wordsAfter(words: string[], program: string, path: readonly string[]): string[] | undefined {
  // docker-compose calls itself `docker compose`.
  if (!path.length) return program.endsWith(`-${words[0]}`) ? words.slice(1) : words;
  const last = words.findIndex((word, index) => index >= path.length - 1 && word.split("|").includes(path.at(-1)!));
  return last < 0
    ? undefined
    : [...words.slice(0, last).filter((word) => /^\[?-/.test(word)), ...words.slice(last + 1)];
}

function withOptions(form: string): string {
  return (form.includes("[options]") ? form : `${form} [options]`).trim();
}
