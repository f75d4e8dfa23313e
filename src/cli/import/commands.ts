import { splitOutside } from "./brackets.ts";
import type { Entry } from "./entries.ts";
import type { Dialect, HelpLine } from "./model.ts";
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
): HelpLine[] {
  const rows = entries.filter(({ kind }) => kind === "command");
  if (!rows.length || !listsArguments(dialect)) return forms;
  const path = /^([a-z][\w:-]*( |$))*/.exec(forms[0]!.text)![0].trim();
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

function withOptions(form: string): string {
  return (form.includes("[options]") ? form : `${form} [options]`).trim();
}
