// Finds a list in prose that says "comma-separated".
import type { AddNote, Facts } from "./model.ts";

export const COMMA_LIST =
  /\bcomma(?:- ?| |-or-space-)?(?:sep[ae]rated?|delimited)\b|\b(?:sep[ae]rated?|delimited)(?: multiple(?: \w+)?)? (?:by|with) (?:a )?commas?\b/i;
const DENIES = /\b(not|no|non|never|cannot|instead of|rather than)[ -](be )?(an? )?$|n't (be )?(an? )?$/i;
/** "Print the rows as comma-separated values" and "a file with comma-separated names" are not about the word typed. */
const OTHER_TEXT_BEFORE =
  /\b((print|write|output|emit|export|save)s?\b[^.;:,(]* (as|in)|file (with|of|containing|holding|that \w+))( an?)? $|^(print|write|emit)s?( an?)? $/i;
const OTHER_TEXT_AFTER =
  /^ (values? )?(file(?![ -](name|path|type|ext|pattern|glob|list|suffix))|output(?! (col|field|format)))\b|^ values \(csv/i;
const OTHER_SEPARATOR_BEFORE = /\b(space|whitespace|colon|semicolon|newline)-?( or |\/)$/i;
const OTHER_SEPARATOR_AFTER = /^ or (by )?(space|whitespace|colon|semicolon|newline)/i;
const SENTENCE_END = /\. (?=[A-Z])/;
/** Later sentences tend to be about one form of the value, or a part of it. */
const OPENING_SENTENCES = 2;

/** Adds a separator to the facts of a value, if its prose says that commas divide it. */
export function withCommaList(facts: Facts, prose: string, note: AddNote): Facts {
  const text = prose.replace(/\s+/g, " ").trim();
  const found = COMMA_LIST.exec(text);
  if (!found || facts.separator) return facts;
  const [before, after] = [text.slice(0, found.index), text.slice(found.index + found[0].length)];
  if (DENIES.test(before)) return facts;
  const isDoubtful = facts.wordCount || before.split(SENTENCE_END).length > OPENING_SENTENCES ||
    OTHER_TEXT_BEFORE.test(before) || OTHER_TEXT_AFTER.test(after) ||
    facts.choices?.some((choice) => /^csv$|,/i.test(choice));
  if (isDoubtful) {
    note(`left "${found[0]}" as prose, as it may not mean the whole value`);
    return facts;
  }
  const other = (OTHER_SEPARATOR_BEFORE.exec(before)?.[1] ?? OTHER_SEPARATOR_AFTER.exec(after)?.[2])?.toLowerCase();
  note(`made it a list, as it says "${found[0]}"${other ? `; it is no longer split at a ${other}` : ""}`);
  return { ...facts, separator: "," };
}
