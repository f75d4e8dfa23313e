import { flatNames } from "../../parser/flat_names.ts";
import { quote } from "../../text/quote.ts";
import type { Element, Grammar, Pattern, UsageLine } from "../../usage/grammar.ts";
import { UsageSyntaxError } from "../../usage/syntax_error.ts";
import { openingsOf, runnableLines } from "./openings.ts";
import type { ParsedUsage } from "./parsed_usage.ts";

const COMMAND = "<command>";

/** Whether a text is meant for a group, if its module has no handler. */
export function hasCommandSlot({ elements }: Grammar): boolean {
  return elements.some(({ name }) => name === COMMAND);
}

/** A group's name. Throws unless each line is that name, options and `<command>`, perhaps with `[<args>...]`. */
export function groupNameOf(grammar: Grammar): string {
  const lines = runnableLines(grammar);
  const name = openingsOf(lines[0]!.pattern)[0]!;
  if (!name) throwBadLine(lines[0]!, "needs a word before <command>; for the whole tool, use the router's options");
  for (const line of lines) {
    const words = positionalsOf(line.pattern).map((element) => element.name).join(" ");
    if (words !== `${name} ${COMMAND}` && words !== `${name} ${COMMAND} <args>`) {
      throwBadLine(line, `may have only its words, options and then ${COMMAND}`);
    }
  }
  return name;
}

function throwBadLine({ source, line, column }: UsageLine, problem: string): never {
  throw new UsageSyntaxError(`with no handler, ${quote(source)} is a group, which ${problem}`, line, column);
}

function positionalsOf(pattern: Pattern): Element[] {
  if (!("element" in pattern)) return pattern.children.flatMap(positionalsOf);
  return pattern.element.kind === "option" ? [] : [pattern.element];
}

/** A group's text as one of options alone, like that of the global ones. They keep their flat names. */
export function optionsOfGroup(grammar: Grammar): ParsedUsage {
  const isOption = (_: unknown, index: number) => grammar.elements[index]!.kind === "option";
  const keys = flatNames(grammar.elements).filter(isOption);
  const lines = runnableLines(grammar).map((line) => ({ ...line, pattern: withoutPositionals(line.pattern) }));
  return { grammar: { ...grammar, lines, elements: grammar.elements.filter(isOption) }, keys };
}

function withoutPositionals(pattern: Pattern): Pattern {
  if (!("element" in pattern)) return { ...pattern, children: pattern.children.map(withoutPositionals) };
  return pattern.element.kind === "option" ? pattern : { type: "Required", children: [] };
}
