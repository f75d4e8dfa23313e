// From a value of `args` back to the words that give it.
import { MOST_WORDS } from "../../match/argv.ts";
import { quote, show } from "../../text/quote.ts";
import { allows, isAmount, isNumeric, numberIn } from "../../usage/allowed.ts";
import { describeAllowed } from "../../usage/describe_allowed.ts";
import type { Element } from "../../usage/grammar.ts";
import { splitItems } from "../../usage/items.ts";
import { writeAmount } from "../../usage/write_amount.ts";

/** Throws a `TypeError` for a value of the wrong type, and a `RangeError` for one that no words give. */
export function wordsFor(element: Element, value: unknown): (string | boolean)[] {
  const { placeholder, repeatable, separator, wordCount, format } = element;
  if (!placeholder) return flagWords(element, value);
  if (format === "key=value") return joinItems(element, pairsIn(element, value));
  const list = repeatable || separator ? value : [value];
  if (!Array.isArray(list)) throwWrongShape(element, "a list");
  if (wordCount && list.some((tuple) => !Array.isArray(tuple) || tuple.length !== wordCount)) {
    throwWrongShape(element, `${repeatable ? "a list of tuples" : "a tuple"} of ${wordCount} values`);
  }
  return joinItems(element, (wordCount ? list.flat() : list).map((each) => itemFor(element, each)));
}

function flagWords(element: Element, value: unknown): boolean[] {
  if (element.repeatable) {
    const isCount = Number.isInteger(value) && value as number >= 0 && value as number <= MOST_WORDS;
    return isCount ? Array(value as number).fill(true) : throwWrongShape(element, "a count");
  }
  if (typeof value !== "boolean") throwWrongShape(element, "a boolean");
  return value || element.negatable ? [value] : [];
}

function pairsIn(element: Element, map: unknown): (string | true)[] {
  const isPlain = typeof map === "object" && map && [Object.prototype, null].includes(Object.getPrototypeOf(map));
  if (!isPlain) throwWrongShape(element, "an object");
  return Object.entries(map).map(([key, value]) => {
    if (!key || key.includes("=")) throw new RangeError(`a key of ${show(element.name)} cannot be empty or hold "="`);
    return itemFor({ ...element, optionalValue: false }, value, `${key}=`);
  });
}

/** `start` is the `key=` of a pair. */
function itemFor(element: Element, value: unknown, start = ""): string | true {
  const { name, choices, optionalValue, preset, secret } = element;
  if (value === true && optionalValue && preset === undefined) return true;
  const hasType = isNumeric(element) ? typeof value === "number" : typeof value === "string";
  if (!hasType) throwWrongShape(element, isNumeric(element) ? "a number" : "a string");
  const item = start + (typeof value === "number" ? numberWord(element, value, choices) : value);
  if (allows(element, item)) return item;
  throw new RangeError(
    `${show(name)} must be ${describeAllowed(element, item)}${secret ? "" : `, not ${quote(item)}`}`,
  );
}

function numberWord(element: Element, value: number, choices: readonly string[] = []): string {
  const choice = choices.find((each) => numberIn(element, each) === value);
  return choice ?? (isAmount(element.format) ? writeAmount(element.format, value) : `${value}`);
}

/** With a separator, the items go into one word. That word is empty for an empty list, which `--tag=` gives. */
function joinItems(element: Element, items: (string | true)[]): (string | true)[] {
  const { name, separator } = element;
  if (!separator) return items;
  if (items.some((item) => splitItems(element, [item])[0] !== item)) {
    const rule = `cannot be empty, hold ${quote(separator)}, or start or end with a space`;
    throw new RangeError(`an item of ${show(name)} ${rule}`);
  }
  return items.includes(true) ? items : [items.join(separator)];
}

function throwWrongShape({ name }: Element, shape: string): never {
  throw new TypeError(`${show(name)} takes ${shape}`);
}
