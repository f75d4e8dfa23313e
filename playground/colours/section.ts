import type { Element, Grammar } from "../../src/usage/grammar.ts";
import { NEGATABLE, readOptionWord } from "../../src/usage/option_word.ts";
import type { Section } from "../../src/usage/section.ts";
import { isArgumentName } from "../../src/usage/strings.ts";
import type { Canvas, Role } from "./canvas.ts";

const MARKS = ["[", "]", "(", ")", "|", "..."];
const HEADING = /usage:/i;

/** Options by each spelling; commands and arguments by name. */
type Words = ReadonlyMap<string, Element>;

export function paintSection(canvas: Canvas, lines: readonly string[], section: Section, grammar?: Grammar): void {
  const heading = lines[section.start]!.search(HEADING);
  canvas[section.start]!.fill("section", heading, heading + "usage:".length);
  const words: Words = new Map(
    grammar?.elements.flatMap((element) => [element.name, ...element.spellings].map((word) => [word, element])),
  );
  for (const { line, column, tokens } of section.forms) {
    canvas[line - 1]!.fill("section", column - 1, column - 1 + section.program.length);
    let awaitsValue = false;
    for (const { text, line, column } of tokens) {
      const paint = (role: Role, from = 0) => canvas[line - 1]!.fill(role, column - 1 + from, column - 1 + text.length);
      if (!awaitsValue && /^-(?!-?$)/.test(text)) {
        const option = optionIn(text, words);
        paint("option");
        paint("placeholder", option.length);
        awaitsValue = option.awaitsValue;
      } else {
        paint(awaitsValue ? "placeholder" : roleOf(text, grammar && words));
        awaitsValue = false;
      }
    }
  }
}

function roleOf(word: string, words: Words | undefined): Role {
  if (MARKS.includes(word)) return "mark";
  const isArgument = isArgumentName(word);
  // `[OPTIONS]` and its kin are no element where they stand for `[options]`.
  const isShortcut = word === "options" || words && !words.has(word) && /^<?(options?|flags)>?$/i.test(word);
  return isShortcut ? "option" : isArgument ? "placeholder" : "command";
}

/** How much of a word spells options, and whether the next word stands for the value of the last. */
function optionIn(word: string, words: Words): { length: number; awaitsValue: boolean } {
  const { spelling, placeholder } = readOptionWord(word);
  const needsValue = (spelling: string) => !!words.get(spelling)?.placeholder && !words.get(spelling)!.optionalValue;
  if (spelling[1] === "-") {
    const length = spelling.length + (word.startsWith(NEGATABLE) ? "[no-]".length : 0);
    return { length, awaitsValue: !placeholder && needsValue(spelling) };
  }
  // In `-vofile`, the first letter that needs a value takes the rest.
  let length = 1;
  for (const letter of spelling.slice(1)) {
    length += letter.length;
    if (needsValue(`-${letter}`)) return { length, awaitsValue: length === word.length };
  }
  return { length, awaitsValue: false };
}
