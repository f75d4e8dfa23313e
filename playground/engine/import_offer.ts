import { type Conversion, convertHelp } from "../../src/cli/import/convert.ts";
import { isForeignHelp } from "../../src/cli/import/recognise.ts";
import { unlessFaulty } from "../../src/cli/import/unless_faulty.ts";
import type { Finding } from "../../src/cli/lint/finding.ts";
import type { Element, Grammar, Pattern } from "../../src/usage/grammar.ts";
import { grammarIn } from "./read_text.ts";

/**
 * The import of a text that seems to be another program's help. Some helps, such as git's, show no sure sign of that.
 * So a text from outside also counts if importing changes how it is read. A typed one does not, as any slip would.
 */
export function conversionToOffer(
  usage: string,
  grammar: Grammar | undefined,
  findings: readonly Finding[],
  isPasted: boolean,
): Conversion | undefined {
  const isForeign = findings.some(({ name }) => name === "foreign-help") || isForeignHelp(usage);
  // No other parser writes these tags, and the import would turn them into prose.
  const isOurs = grammar?.elements.some(({ format, separator, wordCount }) => format || separator || wordCount);
  const conversion = isForeign || isPasted && !isOurs ? unlessFaulty(() => convertHelp(usage)) : undefined;
  if (!conversion || conversion.usage === usage) return undefined;
  return isForeign || meaningOf(grammar) !== meaningOf(grammarIn(conversion.usage)) ? conversion : undefined;
}

/** What a grammar takes and gives, apart from how and where that is written. */
function meaningOf(grammar: Grammar | undefined): string | undefined {
  return grammar && JSON.stringify([
    grammar.program,
    grammar.elements.map(traitsOf).sort(),
    grammar.lines.map(({ pattern }) => partsOf(pattern).join(" ")),
  ]);
}

function traitsOf(element: Element): string {
  const { line: _line, column: _column, description: _description, ...traits } = element;
  const { spellings, placeholder, hidden } = traits;
  const plain = { ...traits, spellings: spellings.toSorted(), placeholder: !!placeholder, hidden: !!hidden };
  return JSON.stringify(Object.entries(plain).filter(([, value]) => value !== undefined && value !== false).sort());
}

/** A pattern as a sequence, with no brackets that change nothing. Optional options have no order, so they go last. */
function partsOf(pattern: Pattern): string[] {
  if ("element" in pattern) return [pattern.element.name];
  const children = pattern.children.map(partsOf);
  switch (pattern.type) {
    case "Required": {
      const isOptionalOption = (part: string) => part.startsWith("[-");
      const parts = children.flat();
      return [...parts.filter((part) => !isOptionalOption(part)), ...parts.filter(isOptionalOption).sort()];
    }
    case "Either":
      return [`(${children.map((parts) => parts.join(" ")).join(" | ")})`];
    case "OneOrMore":
      return [`${children.flat().join(" ")}...`];
    default:
      return children.map((parts) => `[${parts.join(" ")}]`);
  }
}
