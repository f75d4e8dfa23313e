import { splitLines } from "../../text/lines.ts";
import { listedArguments } from "./bare_arguments.ts";
import { cite } from "./cite.ts";
import { error, type Finding, type Fix, note } from "./finding.ts";
import { offer, replace } from "./fixes.ts";
import type { Reading } from "./reading.ts";
import { findSpan, nameSpan, type Span, spanAt } from "./spans.ts";

/** A way of writing that comes from another library. */
interface Sign {
  at: Span;
  written: string;
  /** What the text means here, where that is not what it says. */
  misreading?: string;
  fix?: Fix;
}

const FOREIGN_TAG =
  /\[(possible values:|env var:|(boolean|string|number|array|count)\](?= \[|$))|\((choices: "[^()]*\)?|default "[^"]*"\))/;
const TYPED_PLACEHOLDER = /^(u?int\d*|float\d+|strings|stringArray|INTEGER|\{.+,.+\})$/;

/** Says once that a text was written for another parser. A text that cannot be read has no `reading`. */
export function foreignHelp(text: string, reading?: Reading): Finding[] {
  const lines = splitLines(text);
  const [sign] = [
    ...reading ? misreadWords(reading, lines) : [],
    ...foreignTags(lines),
    ...reading ? typedValues(reading) : [],
  ];
  if (!sign) return [];
  const { at, written, misreading, fix } = sign;
  const message = `this looks like another parser's help: ${cite(written)} ${misreading ?? "has no effect here"}`;
  return [(misreading ? error : note)("foreign-help", at, `${message}; "docroute import" converts it`, fix)];
}

function misreadWords({ grammar }: Reading, lines: readonly string[]): Sign[] {
  if (grammar.program === "$") {
    const fix = offer(
      'Remove "$"',
      ...grammar.lines.map((line) => replace(spanAt(line, /^\$[ \t]*/.exec(line.source)![0].length), "")),
    );
    return [{ at: spanAt(grammar.lines[0]!, 1), written: "$", misreading: "is the program's name", fix }];
  }
  const argumentNames = listedArguments(lines);
  const isMeantForValue = (name: string) =>
    argumentNames.has(name) || /^\{.*\}$|^\w+\.\.$/.test(name) ||
    grammar.lines.some(({ source }) =>
      [`[${name}...]`, `[${name} ...]`, `[...${name}]`].some((form) => source.includes(form))
    );
  return grammar.elements.filter(({ kind, name }) => kind === "command" && isMeantForValue(name))
    .map((command) => ({ at: nameSpan(lines, command), written: command.name, misreading: "is read as a command" }));
}

function foreignTags(lines: readonly string[]): Sign[] {
  return lines.flatMap((line, index) => {
    const found = FOREIGN_TAG.exec(line);
    if (!found) return [];
    return [{ at: spanAt({ line: index + 1, column: found.index + 1 }, found[0].length), written: found[0] }];
  });
}

function typedValues({ grammar, lines }: Reading): Sign[] {
  return [...grammar.elements, ...grammar.unusable].filter((
    { kind, placeholder = "", type, choices, format, separator },
  ) => kind === "option" && !(type || choices || format || separator) && TYPED_PLACEHOLDER.test(placeholder)).map((
    option,
  ) => ({ at: findSpan(lines, option, option.placeholder!), written: option.placeholder! }));
}
