// Undoes the ways in which yargs wraps its help that would hide a tag or cut a word.
import { indentOf } from "../../text/lines.ts";
import type { HelpLine } from "./model.ts";

const WIDTH = 80;
const GLUED_TYPE = /(?<=[\w.)])(?=\[(boolean|string|number|array|count)\]( \[|$))/;
const OPENS_WITH_TAG = /^\s*\[(boolean\]|string\]|number\]|array\]|count\]|required\]|default:|choices:)/;
const TAG_INDENT = " ".repeat(12);

export function unwrapYargs(lines: readonly HelpLine[]): HelpLine[] {
  const cutsWords = cutsAtWidth(lines);
  const joined: HelpLine[] = [];
  lines.forEach(({ text, line }, index) => {
    const last = joined.at(-1);
    const above = lines[index - 1]?.text ?? "";
    // A long default goes on at the margin.
    const isInList = last && /\[default:( \[".*)?$/.test(last.text) && !last.text.endsWith("]]") &&
      !/"\]\]/.test(last.text) && /^\s*(\["|\S*",?)/.test(text);
    if (last && isInList) last.text += (last.text.endsWith(":") ? " " : "") + text.trim();
    else if (last && cutsWords && above.length === WIDTH && isWrapped(above, text)) last.text += text.trim();
    // Tags are set flush right, so long ones may start to the left of their option.
    else joined.push({ text: above && OPENS_WITH_TAG.test(text) ? TAG_INDENT + text.trim() : text, line });
  });
  return joined.map(({ text, line }) => ({ text: text.replace(GLUED_TYPE, " "), line }));
}

function isWrapped(above: string, text: string): boolean {
  return indentOf(text) > indentOf(above) - 1 && /^ {6,}[^\s[-]\S*( \S+)*( +\[.*)?$/.test(text) && !above.endsWith("]");
}

/** As an ES module, yargs fills each line to the last column, even in the middle of a word. */
function cutsAtWidth(lines: readonly HelpLine[]): boolean {
  const lengths = lines.flatMap(({ text }, index) => {
    const next = lines[index + 1]?.text ?? "";
    return text && isWrapped(text, next) && /^ +[a-z]/.test(next) ? [text.length] : [];
  });
  return lengths.length > 1 && lengths.every((length) => length === WIDTH || length === WIDTH - 1);
}
