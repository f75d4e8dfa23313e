import { quote, show } from "../text/quote.ts";
import { addSpelling, addTraits, createElement, type Elements } from "./elements.ts";
import type { Branch, Element, Leaf, Pattern } from "./grammar.ts";
import { type OptionWord, readOptionWord } from "./option_word.ts";
import { splitHead } from "./signature.ts";
import { isArgumentName } from "./strings.ts";
import type { ThrowAt } from "./throw_at.ts";
import type { Token } from "./tokens.ts";

const DEEPEST_NESTING = 100;

/** The place that the reading of one usage line has reached. */
export interface Cursor {
  tokens: readonly Token[];
  index: number;
  byWord: Elements["byWord"];
  /** The pattern that stands for `options`. Its one child stands for all that it will hold. */
  shortcut: Branch;
  /** The elements that the line has named so far, once for each time. */
  named: Element[];
  throwAt: ThrowAt;
}

/** Reads up to the end of the line, or past the bracket that closes `openBracket`. */
export function readGroup(cursor: Cursor, openBracket?: Token, depth = 0): Pattern {
  const { tokens, named, byWord } = cursor;
  let sequence: Pattern[] = [];
  const sequences = [sequence];
  let token;
  while ((token = tokens[cursor.index++]) && token.text !== "]" && token.text !== ")") {
    const { text } = token;
    const firstAtom = sequence.length;
    const firstNamed = named.length;
    if (text === "|") {
      sequences.push(sequence = []);
      continue;
    }
    if (text === "[" || text === "(") {
      if (depth === DEEPEST_NESTING) throwTooDeep(cursor, token);
      sequence.push(readGroup(cursor, token, depth + 1));
    } else if (text === "options") {
      sequence.push(cursor.shortcut);
      named.push((cursor.shortcut.children[0] as Leaf).element);
    } else if (text[0] === "-" && text !== "-" && text !== "--") {
      const word = readOptionWord(text);
      const isStack = word.spelling[1] !== "-" && word.spelling.length > 2;
      for (const element of isStack ? readStack(cursor, word, token) : [readOption(cursor, word, token)]) {
        sequence.push({ type: "Option", element });
        named.push(element);
      }
    } else {
      const isArgument = isArgumentName(text);
      const element = byWord.get(text) ??
        createElement(isArgument ? "argument" : "command", text, token, isArgument ? text : undefined);
      byWord.set(text, element);
      sequence.push({ type: isArgument ? "Argument" : "Command", element });
      named.push(element);
    }
    if (tokens[cursor.index]?.text === "...") {
      cursor.index++;
      sequence.push({ type: "OneOrMore", children: [join(sequence.splice(firstAtom))] });
      for (const element of named.slice(firstNamed)) element.repeatable = true;
    }
  }
  const isOptional = openBracket?.text === "[";
  if (token?.text !== (openBracket && (isOptional ? "]" : ")"))) throwUnbalanced(cursor, openBracket, token);

  if (sequences.length > 1) {
    // As in docopt, an empty alternative adds nothing.
    const children = sequences.filter((each) => each.length).map(join);
    sequence = children.length > 1 ? [{ type: "Either", children }] : children;
  }
  return { type: isOptional ? "Optional" : "Required", children: sequence };
}

function join(sequence: Pattern[]): Pattern {
  return sequence.length === 1 ? sequence[0]! : { type: "Required", children: sequence };
}

/** Short options in one word, of which the last may have a value. */
function readStack(cursor: Cursor, word: OptionWord, token: Token): Element[] {
  const letters = [...word.spelling.slice(1)];
  const stack: Element[] = [];
  for (const letter of letters) {
    const spelling = `-${letter}`;
    const known = cursor.byWord.get(spelling);
    if (stack.length === letters.length - 1) stack.push(readOption(cursor, { ...word, spelling }, token));
    else if (known?.placeholder && !known.optionalValue) return [...stack, known];
    else stack.push(readOption(cursor, { spelling }, token));
  }
  return stack;
}

function readOption(cursor: Cursor, word: OptionWord, token: Token): Element {
  const option = cursor.byWord.get(word.spelling) ?? createElement("option", word.spelling, token, word.placeholder);
  addTraits(option, word);
  addSpelling(cursor.byWord, option, word);
  if (option.valueMayFollow && !word.placeholder) skipOptionalValue(cursor, option);
  if (!word.placeholder !== !option.placeholder) skipPlaceholder(cursor, word.spelling, option, token);
  if (option.wordCount) skipFurtherPlaceholders(cursor, option);
  return option;
}

/** After `--point <x>`, the `<y>` is no argument if the option's description names two words too. */
function skipFurtherPlaceholders(cursor: Cursor, { placeholder }: Element): void {
  let further = splitHead(placeholder!).length - 1;
  while (further-- && isArgumentName(cursor.tokens[cursor.index]?.text ?? "")) cursor.index++;
}

/** After `--host`, its own `<host>` or `[<host>]` is no argument. */
function skipOptionalValue(cursor: Cursor, { placeholder }: Element): void {
  const [first, second, third] = cursor.tokens.slice(cursor.index, cursor.index + 3).map(({ text }) => text);
  if (first === placeholder) cursor.index++;
  else if (first === "[" && second === placeholder && third === "]") cursor.index += 3;
}

/** For an option whose word here and whose first mention disagree on a value. */
function skipPlaceholder(cursor: Cursor, spelling: string, option: Element, token: Token): void {
  const { placeholder, line } = option;
  if (!placeholder) {
    cursor.throwAt(`${show(spelling)} has a value here but none on line ${line}; write both alike`, token);
  }
  // As in docopt, any other token stands for the value: real texts write `-a --app=<app>`.
  if (!option.optionalValue && ["--", "[", "]", "(", ")"].includes(cursor.tokens[cursor.index++]?.text ?? "--")) {
    const mended = quote(`${spelling} ${placeholder}`);
    cursor.throwAt(`${show(spelling)} has a value on line ${line} but none here; write ${mended}`, token);
  }
}

function throwTooDeep({ throwAt }: Cursor, token: Token): void {
  throwAt(`groups nest more than ${DEEPEST_NESTING} deep; use more usage lines`, token);
}

function throwUnbalanced({ throwAt }: Cursor, openBracket: Token | undefined, closeBracket: Token | undefined): void {
  if (openBracket) {
    const problem = closeBracket ? `is closed by "${closeBracket.text}"; close it with` : "is never closed; add";
    throwAt(`"${openBracket.text}" ${problem} "${openBracket.text === "[" ? "]" : ")"}"`, openBracket);
  }
  throwAt(`"${closeBracket!.text}" closes nothing; remove it or open the group`, closeBracket!);
}
