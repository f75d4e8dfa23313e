import { show } from "../../../text/quote.ts";
import { readTags } from "../../../usage/tags.ts";
import { error, type Finding, note } from "../finding.ts";
import { descriptionsByLine, type Reading } from "../reading.ts";
import { spanAt } from "../spans.ts";
import { findBrackets, isShown } from "./brackets.ts";

/** Tags that stand in no description: in a usage line, beside a command, or in a paragraph. */
export function strayTags(reading: Reading): Finding[] {
  const { lines, section, grammar } = reading;
  const owners = descriptionsByLine(reading);
  const commands = new Set(grammar.elements.filter(({ kind }) => kind === "command").map(({ name }) => name));
  return lines.flatMap((source, index) => {
    if (owners.has(index + 1) || !source.includes("[") || /^\s*\$ /.test(source)) return [];
    const isInUsage = index >= section.start && index < section.end;
    const firstWord = source.trimStart().split(/\s/, 1)[0]!;
    return findBrackets(source).flatMap((bracket) => {
      const { written, name, hasMark, start, isUnclosed } = bracket;
      const isTag = Object.keys(readTags(isUnclosed ? `${written}]` : written)).length > 0;
      // In a usage line, `[secret]` is an optional command.
      if (!isTag || isShown(source, bracket) || isInUsage && !hasMark) return [];
      const why = isInUsage
        ? "is in a usage line, so it is read as commands"
        : commands.has(firstWord)
        ? `does nothing beside the command ${firstWord}`
        : "is in no description, so it does nothing";
      const advice = hasMark && name !== "deprecated" || name === "secret"
        ? "put it in the description of an option or an argument, and indent that description's further lines"
        : `put it in the description of an option or an argument; for a command, export "${name}" from its module`;
      // In a summary, it still tells the reader what it says.
      const report = name === "deprecated" && index < section.start ? note : error;
      const at = spanAt({ line: index + 1, column: start + 1 }, written.length);
      return report("stray-tag", at, `${show(written)} ${why}; ${advice}`);
    });
  });
}
