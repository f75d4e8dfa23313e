import { addSpelling, addTraits, createElement, type Elements } from "./elements.ts";
import type { Branch, Element, Pattern } from "./grammar.ts";
import { type OptionWord, readOptionWord } from "./option_word.ts";
import { quote, show } from "./quote.ts";
import type { Fail } from "./syntax_error.ts";
import type { Token } from "./tokens.ts";
import { isArgumentName } from "./words.ts";

const DEEPEST_NESTING = 100;

/** Reads the tokens of one usage line. `shortcut` is the pattern that stands for `options`. */
export function readPattern(tokens: readonly Token[], elements: Elements, shortcut: Branch, fail: Fail): Pattern {
  let index = 0;
  const peek = (): string | undefined => tokens[index]?.text;

  function readAlternatives(depth: number): Pattern[] {
    const sequences: Pattern[][] = [[]];
    for (let text; (text = peek()) && text !== "]" && text !== ")";) {
      const token = tokens[index++]!;
      if (text === "|") sequences.push([]);
      else {
        const atoms = readAtoms(token, depth);
        if (peek() === "...") {
          index++;
          sequences.at(-1)!.push({ type: "OneOrMore", children: [join(atoms)] });
        } else for (const atom of atoms) sequences.at(-1)!.push(atom);
      }
    }
    if (sequences.length === 1) return sequences[0]!;
    // As in docopt, an empty alternative adds nothing.
    const children = sequences.filter((sequence) => sequence.length).map(join);
    return children.length > 1 ? [{ type: "Either", children }] : children;
  }

  function readAtoms(token: Token, depth: number): Pattern[] {
    const { text } = token;
    if (text === "[" || text === "(") {
      if (depth === DEEPEST_NESTING) fail(`groups nest more than ${DEEPEST_NESTING} deep; use more usage lines`, token);
      const children = readAlternatives(depth + 1);
      const closing = text === "[" ? "]" : ")";
      if (tokens[index++]?.text !== closing) fail(`"${text}" is never closed; add "${closing}"`, token);
      return [{ type: text === "[" ? "Optional" : "Required", children }];
    }
    if (text === "options") return [shortcut];
    if (text[0] === "-" && text !== "-" && text !== "--") {
      return readOptions(token).map((element) => ({ type: "Option", element }));
    }
    const element = elements.byWord.get(text) ??
      createElement(isArgumentName(text) ? "argument" : "command", text, token);
    elements.byWord.set(text, element);
    return [{ type: element.placeholder ? "Argument" : "Command", element }];
  }

  /** One long option, or a stack of short ones, of which the last may have a value. */
  function readOptions(token: Token): Element[] {
    const word = readOptionWord(token.text);
    if (word.spelling[1] === "-") return [readOption(word, token)];
    const letters = [...word.spelling.slice(1)];
    const stack: Element[] = [];
    for (const [place, letter] of letters.entries()) {
      const spelling = `-${letter}`;
      const known = elements.byWord.get(spelling);
      if (place === letters.length - 1) stack.push(readOption({ ...word, spelling }, token));
      else if (known?.placeholder && !known.optionalValue) return [...stack, known];
      else stack.push(readOption({ spelling }, token));
    }
    return stack;
  }

  function readOption(word: OptionWord, token: Token): Element {
    const { spelling, placeholder } = word;
    const option = elements.byWord.get(spelling) ?? { ...createElement("option", spelling, token), placeholder };
    addTraits(option, word);
    addSpelling(elements, option, word);
    if (placeholder && !option.placeholder) {
      fail(`${show(spelling)} has a value here but none on line ${option.line}; write both alike`, token);
    }
    if (!placeholder && option.placeholder && !option.optionalValue) {
      // As in docopt, any other token stands for the value: real texts write `-a --app=<app>`.
      if (["--", "[", "]", "(", ")"].includes(tokens[index++]?.text ?? "--")) {
        const mended = quote(`${spelling} ${option.placeholder}`);
        fail(`${show(spelling)} has a value on line ${option.line} but none here; write ${mended}`, token);
      }
    }
    return option;
  }

  const children = readAlternatives(0);
  if (peek()) fail(`"${peek()}" closes nothing; remove it or open the group`, tokens[index]!);
  return { type: "Required", children };
}

function join(sequence: Pattern[]): Pattern {
  return sequence.length === 1 ? sequence[0]! : { type: "Required", children: sequence };
}
