import { splitLines } from "../../text/lines.ts";
import type { Position } from "../../text/position.ts";
import { quote } from "../../text/quote.ts";
import { error, type Finding, note } from "./finding.ts";
import type { Reading } from "./reading.ts";

/** A way of writing that comes from another library. */
interface Sign {
  at: Position;
  written: string;
  /** What the text means here, where that is not what it says. */
  misreading?: string;
}

const FOREIGN_TAG =
  /\[(possible values:|env var:|(boolean|string|number|array|count)\](?= \[|$))|\((choices: "|default "[^"]*"\))/;
const TYPED_PLACEHOLDER = /^(u?int\d*|float\d+|strings|stringArray|INTEGER|\{.+,.+\})$/;
const ARGUMENTS_HEADING = /^(positional arguments|positionals|arguments|args):$/i;

/** Says once that a text was written for another parser. A text that cannot be read has no `reading`. */
export function foreignHelp(text: string, reading?: Reading): Finding[] {
  const lines = splitLines(text);
  const [sign] = [
    ...reading ? misreadWords(reading, lines) : [],
    ...foreignTags(lines),
    ...reading ? typedValues(reading) : [],
  ];
  if (!sign) return [];
  const { at, written, misreading } = sign;
  const message = `this looks like another parser's help: ${quote(written)} ${misreading ?? "has no effect here"}`;
  return [(misreading ? error : note)("foreign-help", at, `${message}; "docroute import" converts it`)];
}

function misreadWords({ grammar }: Reading, lines: readonly string[]): Sign[] {
  if (grammar.program === "$") return [{ at: grammar.lines[0]!, written: "$", misreading: "is the program's name" }];
  const argumentNames = listedArguments(lines);
  const isMeantForValue = (name: string) =>
    argumentNames.has(name) || /^\{.*\}$|^\w+\.\.$/.test(name) ||
    grammar.lines.some(({ source }) =>
      [`[${name}...]`, `[${name} ...]`, `[...${name}]`].some((form) => source.includes(form))
    );
  return grammar.elements.filter(({ kind, name }) => kind === "command" && isMeantForValue(name))
    .map((at) => ({ at, written: at.name, misreading: "is read as a command" }));
}

/** The bare names that stand under a heading for arguments. */
function listedArguments(lines: readonly string[]): Set<string> {
  const names = new Set<string>();
  let isInList = false;
  for (const line of lines) {
    if (!line.startsWith(" ")) isInList = ARGUMENTS_HEADING.test(line);
    const name = isInList && /^ {2}(\w[\w-]*)( {2}|$)/.exec(line)?.[1];
    if (name) names.add(name);
  }
  return names;
}

function foreignTags(lines: readonly string[]): Sign[] {
  return lines.flatMap((line, index) => {
    const found = FOREIGN_TAG.exec(line);
    return found ? [{ at: { line: index + 1, column: found.index + 1 }, written: found[0] }] : [];
  });
}

function typedValues({ grammar }: Reading): Sign[] {
  return [...grammar.elements, ...grammar.unusable].filter((
    { kind, placeholder = "", type, choices, format, separator },
  ) => kind === "option" && !(type || choices || format || separator) && TYPED_PLACEHOLDER.test(placeholder)).map((
    at,
  ) => ({ at, written: at.placeholder! }));
}
