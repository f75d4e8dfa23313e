// Each word of the help that looks like an option is a spelling of the result, or is named in a note.
import { openingOf } from "./passages.ts";
import { callIn, type Subject } from "./subject.ts";

const LONG = /(?<![\w-])--[a-z]\w*(?:[.-]\w+)*(?![\w*-]|\.[\w*<[])/gi;
const SHORT = /(?<=^|[\s,([`'"|/])-[a-z](?=$|[\s,)\]`'"|/=])/gi;
/** `--no-*`, `--no-<flag>`, or "prefix it with --no-" */
export const ANY_NEGATION = /--no-(?![a-z\d])\S*|--no-(option|flag|xxx?|foo)\b|["'`]no-["'`]/i;
/** `--env.*`, `--plugin-<name>` or `--<rule>` */
const FAMILY = /(?<![\w-])--(?!no-)([a-z][\w.-]*[.-])?(\*|<[a-z][\w-]*>|\[(?!no-?\])[a-z][\w-]*\])/gi;

export function auditMentions({ help, bySpelling, program, notes }: Subject): void {
  const named = new Set(notes.flatMap(({ message }) => /^-\S*(?=: )/.exec(message) ?? []));
  const isKnown = (word: string) => bySpelling.has(word) || /^(--help|--version|-h)$/.test(word);
  const rows = new Set<string>();
  const mentioned = new Set<string>();
  for (const { text, line } of help) {
    const opening = openingOf(text);
    const isRow = opening && /^( \S+)?( {2,}| - |: )\S/.test(opening.rest);
    const lost = isRow ? opening.spellings.filter((each) => !isKnown(each) && !named.has(each) && !rows.has(each)) : [];
    const unread = lost.filter((each) => /^-(-|[a-z]$)/i.test(each));
    if (unread.length) {
      notes.push({ line, message: `${unread.join(", ")}: is missing, though this line seems to describe it` });
    }
    for (const each of lost) rows.add(each);
    // Elsewhere, a short option is as likely to be another program's.
    const isOwn = opening || callIn(text, program) !== undefined || /\b(alias|short)/i.test(text);
    for (const word of [...text.match(LONG) ?? [], ...isOwn && text.match(SHORT) || []]) mentioned.add(word);
    for (const family of text.match(FAMILY) ?? []) {
      if (!isKnown(family.replace(/[.-]?[*<[].*/, ""))) mentioned.add(family);
    }
  }
  const unknown = [...mentioned].filter((word) => !isKnown(word) && !rows.has(word));
  if (unknown.length) notes.push({ message: `does not take ${unknown.join(" ")}, which the help only mentions` });
  const negation = help.find(({ text }) => ANY_NEGATION.test(text));
  if (negation) {
    const message = "this line tells of --no- forms that the help does not list, so each long flag got one";
    notes.push({ line: negation.line, message });
  }
}
