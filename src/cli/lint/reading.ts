import { splitLines } from "../../text/lines.ts";
import { type Description, readDescriptions } from "../../usage/descriptions.ts";
import type { Element, Grammar } from "../../usage/grammar.ts";
import { readUsage } from "../../usage/read_usage.ts";
import { type Form, readSection, type Section } from "../../usage/section.ts";
import { UsageSyntaxError } from "../../usage/syntax_error.ts";
import { throwerFor } from "../../usage/throw_at.ts";

/** How a text is laid out. This much is known even if its patterns or its tags are faulty. */
export interface Layout {
  lines: string[];
  section: Section;
  forms: Form[];
  descriptions: Description[];
  /** The element that each description has made. A later description of the same element has made none. */
  described?: Map<Description, Element>;
}

/** A grammar, with the steps on the way to it that still show how the text was written. */
export interface Reading extends Layout {
  grammar: Grammar;
  described: Map<Description, Element>;
  /** The options that some line can take, by each spelling. */
  options: Map<string, Element>;
}

/** Gives nothing for a text with no usage section. */
export function layoutOf(text: string): Layout | undefined {
  const lines = splitLines(text);
  try {
    const section = readSection(lines, throwerFor(lines));
    return { lines, section, forms: section.forms, descriptions: readDescriptions(lines, section) };
  } catch (thrown) {
    if (thrown instanceof UsageSyntaxError) return undefined;
    throw thrown;
  }
}

export function readingOf(text: string): Reading {
  const grammar = readUsage(text);
  const layout = layoutOf(text)!;
  const byLine = new Map([...grammar.elements, ...grammar.unusable].map((element) => [element.line, element]));
  return {
    ...layout,
    grammar,
    described: new Map(layout.descriptions.flatMap((description) => {
      const element = byLine.get(description.line);
      return element ? [[description, element]] : [];
    })),
    options: new Map(grammar.elements.flatMap((element) => element.spellings.map((spelling) => [spelling, element]))),
  };
}

/** For each line, the description that it is part of. */
export function descriptionsByLine({ descriptions }: Layout): Map<number, Description> {
  const byLine = new Map<number, Description>();
  for (const description of descriptions) {
    for (let line = description.line; line <= description.lastLine; line++) byLine.set(line, description);
  }
  return byLine;
}
