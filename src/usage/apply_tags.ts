import { quote, show } from "../text/quote.ts";
import { splitAtSpaces } from "../text/words.ts";
import { allows, describeAllowed, readNumber } from "./allowed.ts";
import type { Description } from "./descriptions.ts";
import type { Element } from "./grammar.ts";
import { negate } from "./option_word.ts";
import { readTags } from "./tags.ts";
import type { ThrowAt } from "./throw_at.ts";

/** Gives an element its description, and what the tags there say. */
export function applyTags(element: Element, { prose, line, lastLine }: Description, throwAt: ThrowAt): void {
  const tags = readTags(element.description = prose);
  element.default = tags.default;
  element.env = tags.env;
  if (tags.isHidden) element.hidden = [line, lastLine];
  if (tags.deprecated) element.deprecated = tags.deprecated;
  if (tags.secret) element.secret = true;
  if (!element.placeholder) return;
  element.choices = tags.choices;
  if (!tags.type) return;
  element.type = tags.type;
  if (tags.range !== undefined) applyRange(element, tags.range, throwAt);
}

function applyRange(element: Element, range: string, throwAt: ThrowAt): void {
  const ends = range.split("..").map((end) => end.trim());
  const [min, max] = ends.map((end) => end ? readNumber(end, "number") ?? NaN : undefined);
  // `1...5` would otherwise end at .5.
  const isWellFormed = ends.length === 2 && ends.some(Boolean) && !range.includes("...");
  if (!isWellFormed || !((min ?? -Infinity) <= (max ?? Infinity))) {
    throwAt(`the range of ${show(element.name)} must be like 1..8, 1.. or ..8, not ${quote(range)}`, element);
  }
  Object.assign(element, { min, max });
}

/** Throws if an element does not allow its own default, or one of its own choices. */
export function checkTags(element: Element, throwAt: ThrowAt): void {
  const { name, negatable, repeatable, choices, type } = element;
  // click names the side of a pair that is its default.
  if (negatable && `--${element.default}` === name) element.default = "true";
  if (negatable && `--${element.default}` === negate(name)) element.default = "false";
  const check = (what: string, words: readonly string[], rules: Element) => {
    const wrong = words.find((word) => !allows(rules, word));
    if (wrong === undefined) return;
    throwAt(`${what} of ${show(name)} must be ${describeAllowed(rules, wrong)}, not ${quote(wrong)}`, element);
  };
  if (type && choices) check("each choice", choices, { ...element, choices: undefined });
  const written = element.default;
  if (written !== undefined) check("the default", repeatable ? splitAtSpaces(written) : [written], element);
}
