// Refuses tags that contradict each other.
import { quote, show } from "../text/quote.ts";
import { allows, isPath } from "./allowed.ts";
import { describeAllowed } from "./describe_allowed.ts";
import type { Element } from "./grammar.ts";
import { fillsTuples, splitItems, splitText } from "./items.ts";
import { negate } from "./negation.ts";
import type { ThrowAt } from "./throw_at.ts";

/** Throws if two tags cannot go together, or if an element does not allow its own default, preset or choices. */
export function checkTags(element: Element, throwAt: ThrowAt): void {
  const { name, negatable, choices, type, format, wordCount, preset } = element;
  const clash = (format || wordCount) && clashIn(element);
  if (clash) throwAt(`${show(name)} cannot have ${clash}`, element);
  // click names the side of a pair that is its default.
  if (negatable && `--${element.default}` === name) element.default = "true";
  if (negatable && `--${element.default}` === negate(name)) element.default = "false";

  const check = (what: string, items: readonly string[], rules: Element) => {
    const wrong = items.find((item) => !allows(rules, item));
    if (wrong === undefined) return;
    throwAt(`${what} of ${show(name)} must be ${describeAllowed(rules, wrong)}, not ${quote(wrong)}`, element);
  };
  if (choices && (type || format)) {
    check("each choice", choices, {
      ...element,
      choices: undefined,
      format: format === "key=value" ? undefined : format,
    });
  }
  if (preset !== undefined) check("the preset", splitItems(element, [preset]), element);
  if (element.default === undefined) return;
  const words = splitText(element, element.default);
  if (!fillsTuples(element, words.length)) {
    throwAt(`the default of ${show(name)} must be ${wordCount} words, not ${quote(element.default)}`, element);
  }
  check("the default", splitItems(element, words), element);
}

function clashIn(element: Element): string | undefined {
  const { type, choices, format, separator, wordCount, optionalValue, preset } = element;
  const isMap = format === "key=value";
  if (wordCount && separator) return "both [words: …] and [separator: …]";
  if (wordCount && isMap) return "both [words: …] and [format: key=value]";
  if (wordCount && optionalValue) return "both [words: …] and a value that may be left out";
  if (type && format && !isMap) return `both [type: ${type}] and [format: ${format}]`;
  if (choices && isPath(element)) return `both [choices: …] and [format: ${format}]`;
  if (isMap && optionalValue && preset === undefined) {
    return "[format: key=value] and a value that may be left out, unless it has a [preset: …]";
  }
  return undefined;
}
