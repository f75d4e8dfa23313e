import type { Description } from "./descriptions.ts";
import type { Element, Position } from "./grammar.ts";
import { negate, type OptionWord } from "./option_word.ts";
import { readTags } from "./tags.ts";

/** The elements met so far while a text is read. */
export interface Elements {
  /** Options by each spelling; commands and arguments by name. */
  byWord: Map<string, Element>;
  /** The described options, and whether each description ends in `...`. */
  described: Map<Element, boolean>;
}

export function createElement(kind: Element["kind"], name: string, { line, column }: Position): Element {
  return { kind, name, spellings: [], placeholder: kind === "argument" ? name : undefined, line, column };
}

/** Gives an option the spelling of `word` and its negation, unless another option has them. */
export function addSpelling({ byWord }: Elements, option: Element, word: OptionWord): void {
  for (
    const spelling of word.negatable && option.negatable ? [word.spelling, negate(word.spelling)] : [word.spelling]
  ) {
    if (byWord.has(spelling)) continue;
    byWord.set(spelling, option);
    option.spellings.push(spelling);
  }
}

/** Takes over `--[no-]` and `[=…]` from any place that writes them. */
export function addTraits(option: Element, word: OptionWord): void {
  if (word.negatable && !option.placeholder) option.negatable = true;
  if (word.optionalValue) option.optionalValue = true;
}

/** Makes an element of each description. Of two descriptions of one element, the first counts. */
export function declareElements(descriptions: readonly Description[]): Elements {
  const elements: Elements = { byWord: new Map(), described: new Map() };
  for (const description of descriptions) {
    const { options, argument, prose } = description;
    // As in docopt, the last spelling of each length is the one that patterns know.
    const short = options.findLast((word) => word.spelling[1] !== "-");
    const long = options.findLast((word) => word.spelling[1] === "-");
    const name = argument ?? (long ?? short)!.spelling;

    let element = elements.byWord.get(name);
    if (!element) {
      element = { ...createElement(argument ? "argument" : "option", name, description), ...readTags(prose) };
      element.description = prose;
      element.placeholder ??= options.findLast((word) => word.placeholder)?.placeholder;
      for (const word of options) addTraits(element, word);
      if (!element.placeholder) element.choices = undefined;
      if (argument) elements.byWord.set(name, element);
      else elements.described.set(element, !!description.repeats);
    }
    for (const word of [short, long]) if (word) addSpelling(elements, element, word);
  }
  return elements;
}

/** Adds the third and further spellings of each description, where no pattern has made an option of them. */
export function addFurtherSpellings(elements: Elements, descriptions: readonly Description[]): void {
  for (const { options } of descriptions) {
    const option = options.length > 1 && elements.byWord.get(options.at(-1)!.spelling);
    if (option) { for (const word of options) addSpelling(elements, option, word); }
  }
}
