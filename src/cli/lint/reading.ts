import { splitLines } from "../../text/lines.ts";
import { type Description, readDescriptions } from "../../usage/descriptions.ts";
import type { Element, Grammar } from "../../usage/grammar.ts";
import { readUsage } from "../../usage/read_usage.ts";
import { type Form, readSection } from "../../usage/section.ts";
import { throwerFor } from "../../usage/throw_at.ts";

/** A grammar, with the steps on the way to it that still show how the text was written. */
export interface Reading {
  grammar: Grammar;
  lines: string[];
  forms: Form[];
  descriptions: Description[];
  /** The options that some line can take, by each spelling. */
  options: Map<string, Element>;
}

export function readingOf(text: string): Reading {
  const grammar = readUsage(text);
  const lines = splitLines(text);
  const section = readSection(lines, throwerFor(lines));
  return {
    grammar,
    lines,
    forms: section.forms,
    descriptions: readDescriptions(lines, section),
    options: new Map(grammar.elements.flatMap((element) => element.spellings.map((spelling) => [spelling, element]))),
  };
}
