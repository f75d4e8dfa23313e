import type { Position } from "../text/position.ts";
import { applyTags } from "./apply_tags.ts";
import type { Description } from "./descriptions.ts";
import type { Element } from "./grammar.ts";
import { negate } from "./negation.ts";
import type { OptionWord } from "./option_word.ts";
import type { ThrowAt } from "./throw_at.ts";

/** The elements met so far while a text is read. */
export interface Elements {
  /** Options by each spelling; commands and arguments by name. */
  byWord: Map<string, Element>;
  /** The described options, and whether each description ends in `...`. */
  described: { option: Element; repeats?: boolean }[];
}

export function createElement(kind: Element["kind"], name: string, at: Position, placeholder?: string): Element {
  return { kind, name, spellings: [], placeholder, line: at.line, column: at.column };
}

/** Gives an option the spelling of `word` and its negation, unless another option has them. */
export function addSpelling(byWord: Elements["byWord"], option: Element, word: OptionWord): void {
  const { spelling } = word;
  if (!byWord.has(spelling)) {
    byWord.set(spelling, option);
    option.spellings.push(spelling);
  }
  if (word.negatable && option.negatable) addSpelling(byWord, option, { spelling: negate(spelling) });
}

/** Takes over `--[no-]` and `[=…]` from any place that writes them. */
export function addTraits(option: Element, word: OptionWord): void {
  if (word.negatable && !option.placeholder) option.negatable = true;
  if (word.optionalValue) option.optionalValue = true;
  if (word.valueMayFollow) option.valueMayFollow = true;
}

/** Makes an element of each description. Of two descriptions of one element, the first counts, unless it is doubtful. */
export function declareElements(descriptions: readonly Description[], throwAt: ThrowAt): Elements {
  const byWord = new Map<string, Element>();
  const described: Elements["described"] = [];
  const doubtful = descriptions.filter(({ isDoubtful }) => isDoubtful);
  for (const description of descriptions.filter(({ isDoubtful }) => !isDoubtful).concat(doubtful)) {
    const { options, argument, repeats, shortNegation } = description.signature;
    // As in docopt, the last spelling of each length is the one that patterns know.
    let short, long;
    let placeholder = argument;
    for (const word of options) {
      if (word.spelling[1] === "-") long = word;
      else short = word;
      placeholder = word.placeholder ?? placeholder;
    }
    const name = argument ?? (long ?? short)!.spelling;

    let element = byWord.get(name);
    if (!element) {
      element = createElement(argument ? "argument" : "option", name, description, placeholder);
      applyTags(element, description, throwAt);
      if (shortNegation) element.shortNegation = shortNegation;
      for (const word of options) addTraits(element, word);
      if (argument) byWord.set(name, element);
      else described.push({ option: element, repeats });
    }
    if (short) addSpelling(byWord, element, short);
    if (long) addSpelling(byWord, element, long);
  }
  return { byWord, described };
}

/** Adds the third and further spellings of a description, where no pattern has made an option of them. */
export function addFurtherSpellings(byWord: Elements["byWord"], words: readonly OptionWord[]): void {
  const option = byWord.get(words[words.length - 1]!.spelling);
  if (option) { for (const word of words) addSpelling(byWord, option, word); }
}
