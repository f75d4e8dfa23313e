import { readDescriptions } from "./descriptions.ts";
import { addFurtherSpellings, createElement, declareElements } from "./elements.ts";
import type { Branch, Element, Grammar, Pattern } from "./grammar.ts";
import { splitLines } from "./lines.ts";
import { occurrences } from "./occurrences.ts";
import { readPattern } from "./patterns.ts";
import { listAlternatives, quote, show } from "./quote.ts";
import { readSection } from "./section.ts";
import { type Fail, failIn, UsageSyntaxError } from "./syntax_error.ts";
import { readBoolean, splitAtSpaces } from "./words.ts";

const LONGEST_TEXT = 2 ** 20;

/** Reads a usage text into its grammar, or throws a `UsageSyntaxError`. */
export function readUsage(text: string): Grammar {
  if (typeof text !== "string") throw new UsageSyntaxError(`a usage text must be a string, not ${typeof text}`);
  if (text.length > LONGEST_TEXT) throw new UsageSyntaxError("the usage text is over 1 MiB; split it into commands");
  const source = splitLines(text);
  const fail = failIn(source);
  const section = readSection(source, fail);
  const descriptions = readDescriptions(source, section);
  const elements = declareElements(descriptions);

  // What `[options]` holds is known only after the last line, so one stand-in is counted for all of it.
  const anyOption = createElement("option", "", section.forms[0]!);
  const shortcut: Branch = { type: "OptionsShortcut", children: [{ type: "Option", element: anyOption }] };
  const used = new Set<Element>();
  const lines = section.forms.map(({ tokens, ...form }) => {
    const pattern = readPattern(tokens, elements, shortcut, fail);
    occurrences(pattern).forEach((count, element) => {
      used.add(element);
      if (count > 1) element.repeatable = true;
    });
    return { ...form, pattern };
  });
  addFurtherSpellings(elements, descriptions);

  const hasShortcut = used.delete(anyOption);
  const unusable: Element[] = [];
  shortcut.children = [];
  elements.described.forEach((repeats, element) => {
    if (used.has(element)) return;
    if (!hasShortcut) return unusable.push(element);
    const leaf: Pattern = { type: "Option", element };
    shortcut.children.push(repeats ? { type: "OneOrMore", children: [leaf] } : leaf);
    element.repeatable = repeats || anyOption.repeatable;
    used.add(element);
  });

  for (const element of used) {
    // The last spelling typed wins, so there is nothing to count.
    if (element.negatable) element.repeatable = false;
    else if (!element.placeholder) element.default = undefined;
    checkDefault(element, fail);
  }
  const intro = source.slice(0, section.start).join("\n").trim();
  return { program: section.program, intro, lines, elements: [...used], unusable };
}

function checkDefault(element: Element, fail: Fail): void {
  const { default: written, choices } = element;
  if (written === undefined) return;
  const wrong = element.negatable
    ? readBoolean(written) === undefined ? written : undefined
    : choices && (element.repeatable ? splitAtSpaces(written) : [written]).find((word) => !choices.includes(word));
  if (wrong === undefined) return;
  const allowed = listAlternatives(choices ?? ["true", "false"]);
  fail(`the default of ${show(element.name)} must be ${allowed}, not ${quote(wrong)}`, element);
}
