import { splitLines } from "../text/lines.ts";
import { checkTags } from "./check_tags.ts";
import { type Description, readDescriptions } from "./descriptions.ts";
import { addFurtherSpellings, createElement, declareElements } from "./elements.ts";
import { expandPattern } from "./expand.ts";
import type { Branch, Element, Grammar, Pattern, UsageLine } from "./grammar.ts";
import { isCollection } from "./items.ts";
import { occurrences } from "./occurrences.ts";
import { readGroup } from "./patterns.ts";
import { type Form, readSection } from "./section.ts";
import { hasStandIn, withShortcuts } from "./stand_ins.ts";
import { UsageSyntaxError } from "./syntax_error.ts";
import { type ThrowAt, throwerFor } from "./throw_at.ts";

const LONGEST_TEXT = 2 ** 20;

/** Reads a usage text into its grammar, or throws a `UsageSyntaxError`. */
export function readUsage(text: string): Grammar {
  if (typeof text !== "string" || text.length > LONGEST_TEXT) throwBadText(text);
  const source = splitLines(text);
  const throwAt = throwerFor(source);
  const section = readSection(source, throwAt);
  const descriptions = readDescriptions(source, section);
  const intro = source.slice(0, section.start);
  let body = readForms(section.forms, descriptions, throwAt);
  if (body.unusable.length && section.forms.some(({ tokens }) => hasStandIn(tokens))) {
    const forms = section.forms.map((form) => ({ ...form, tokens: withShortcuts(form.tokens) }));
    body = readForms(forms, descriptions, throwAt);
  }
  return { program: section.program, intro, ...body };
}

function readForms(
  forms: readonly Form[],
  descriptions: readonly Description[],
  throwAt: ThrowAt,
): Pick<Grammar, "lines" | "elements" | "unusable"> {
  const { byWord, described } = declareElements(descriptions, throwAt);

  // What `[options]` holds is known only after the last line, so one stand-in is counted for all of it.
  const anyOption = createElement("option", "", forms[0]!);
  const shortcut: Branch = { type: "OptionsShortcut", children: [{ type: "Option", element: anyOption }] };
  const lines: UsageLine[] = [];
  const elements: Element[] = [];
  const lastUse = new Map<Element, Pattern>();
  for (const form of forms) {
    const named: Element[] = [];
    const pattern = readGroup({ tokens: form.tokens, index: 0, byWord, shortcut, named, throwAt });
    let namesTwice = false;
    for (const element of named) {
      const use = lastUse.get(element);
      if (!use && element !== anyOption) elements.push(element);
      namesTwice ||= use === pattern;
      lastUse.set(element, pattern);
    }
    if (namesTwice) markRepeatable(pattern);
    lines.push({ source: form.source, line: form.line, column: form.column, pattern });
  }
  for (const { signature } of descriptions) {
    if (signature.options.length > 1) addFurtherSpellings(byWord, signature.options);
  }

  const unusable: Element[] = [];
  shortcut.children = [];
  for (const { option, repeats } of described) {
    if (lastUse.has(option)) continue;
    if (lastUse.has(anyOption)) {
      const leaf: Pattern = { type: "Option", element: option };
      shortcut.children.push(repeats || isCollection(option) ? { type: "OneOrMore", children: [leaf] } : leaf);
      option.repeatable = repeats || anyOption.repeatable;
      elements.push(option);
    } else unusable.push(option);
  }

  let needsExpanding = false;
  for (const element of elements) {
    const { negatable, choices, type, format, separator, wordCount } = element;
    // The last spelling typed wins, so there is nothing to count.
    if (negatable) element.repeatable = false;
    else if (!element.placeholder) element.default = undefined;
    if (element.preset !== undefined && !element.optionalValue) element.preset = undefined;
    if (element.kind === "option" && isCollection(element)) element.repeatable = true;
    needsExpanding ||= !!(format || separator || wordCount);
    if (negatable || choices || type || format || wordCount) checkTags(element, throwAt);
  }
  if (needsExpanding) { for (const line of lines) line.pattern = expandPattern(line.pattern); }
  return { lines, elements, unusable };
}

function throwBadText(text: unknown): never {
  throw new UsageSyntaxError(
    typeof text === "string"
      ? "the usage text is over 1 MiB; split it into commands"
      : `a usage text must be a string, not ${typeof text}`,
  );
}

function markRepeatable(pattern: Pattern): void {
  for (const [element, count] of occurrences(pattern)) if (count > 1) element.repeatable = true;
}
