// Prose inside the usage section, and usage lines outside it.
import { indentOf } from "../../text/lines.ts";
import { occurrences, sureElements } from "../../usage/occurrences.ts";
import { cite } from "./cite.ts";
import { error, type Finding } from "./finding.ts";
import { offer, replace } from "./fixes.ts";
import type { Reading } from "./reading.ts";
import { spanAt } from "./spans.ts";

/** A comment, or a sentence after two spaces. */
const REMARK = /(?<=\s)(?:#|\/\/) .*|(?<= {2}|\t)[A-Z][a-z]+(?:\.$| [a-z]+\b.*)/;
/** A command, an option or a name in capitals. A file's name, a number or a quoted word belongs to an example. */
const PATTERN_WORD = /^\(?([a-z][a-z:-]*|--?[A-Za-z][\w-]*(=[A-Z_]+)?|[A-Z_]+|\|)\)?(\.\.\.)?$/;
const SENTENCE_WORD = /^(a|an|the|is|are|was|can|will|may|has|does|to|of|in|on|for|with|and|or|it|its|you|your)$/;

export function misplacedLines(reading: Reading): Finding[] {
  return [...proseInUsage(reading), ...strayUsageLine(reading)];
}

function proseInUsage({ lines, section, forms }: Reading): Finding[] {
  const first = forms[0]!;
  return lines.slice(first.line - 1, section.end).flatMap((source, index) => {
    const found = REMARK.exec(source);
    if (!found || !index && found.index < first.column) return [];
    const line = first.line + index;
    const isDescription = index > 0 && /^\s*[-<]/.test(source);
    const advice = isDescription ? "put a blank line above the descriptions" : "move it below a blank line";
    const message = `${cite(found[0])} is in the usage section, so its words are read as commands; ${advice}`;
    return error("prose-in-usage", spanAt({ line, column: found.index + 1 }, found[0].length), message);
  });
}

/** A blank line ends the section, so a usage line below it is prose. */
function strayUsageLine(reading: Reading): Finding[] {
  const { lines, section, forms } = reading;
  const { program, end } = section;
  const index = lines.findIndex((source, place) => place >= end && source);
  const source = lines[index] ?? "";
  const [, before = "", rest = ""] = /^(\s*(?:usage: *)?)(.*)$/i.exec(source) ?? [];
  const hasHeading = !!before.trim();
  const last = forms.at(-1)!;
  const isLevel = index > end && indentOf(source) === last.column - 1 && indentOf(source) > section.margin;
  const isPattern = rest.startsWith(`${program} `) && !/[.:]$/.test(rest.replace(/\.\.\.$/, "")) &&
    (hasHeading || /[<[]/.test(rest) || isNewForm(rest.slice(program.length + 1), reading));
  if (!isPattern || !hasHeading && !isLevel) return [];
  const at = spanAt({ line: index + 1, column: before.length + 1 }, rest.length);
  const endOfSection = { line: end, column: lines[end - 1]!.length + 1 };
  const blankLines = { ...endOfSection, end: { line: index, column: 1 } };
  const cause = hasHeading ? 'only the first "Usage:" counts' : "a blank line ends the usage section";
  const fix = hasHeading ? undefined : offer("Remove the blank line", replace(blankLines, ""));
  return [
    error("stray-usage-line", at, `this line is prose, as ${cause}; put it right below the other usage lines`, fix),
  ];
}

/** Tells `tool list --all` from a sentence, and from an example of a usage line that the text has already. */
function isNewForm(source: string, { grammar, options }: Reading): boolean {
  const words = source.split(" ");
  if (!words.every((word) => PATTERN_WORD.test(word) && !SENTENCE_WORD.test(word))) return false;
  const positionals = words.filter((word, index) => word[0] !== "-" && !options.get(words[index - 1]!)?.placeholder);
  // As in `tool reads files`.
  if (positionals.length > 1 && /^[a-z]+[^su]s$/.test(positionals[0]!)) return false;
  const hasNewOption = words.some((word) => word.startsWith("--") && !options.has(word.split("=", 1)[0]!));
  return !grammar.lines.some(({ pattern }) => {
    const elements = [...occurrences(pattern).keys()];
    const hasCommands = [...sureElements(pattern)].every(({ kind, name }) =>
      kind !== "command" || positionals.includes(name)
    );
    const hasValues = positionals.some((word) => !elements.some(({ name }) => name === word));
    return hasCommands && (hasValues ? elements.some(({ kind }) => kind === "argument") : !hasNewOption);
  });
}
