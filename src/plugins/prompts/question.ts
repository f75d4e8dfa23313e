// Puts what is missing into words. Every text of a question is safe to print.
import type { ElementDescription } from "../../../lib/plugin.ts";
import { escapeControls, quote } from "../../text/quote.ts";
import { describeAllowed } from "../../usage/describe_allowed.ts";
import { splitItems, splitText } from "../../usage/items.ts";
import { splitHead } from "../../usage/signature.ts";
import { readBoolean } from "../../usage/strings.ts";
import { readTags } from "../../usage/tags.ts";

export interface Question {
  text: string;
  /** A list to pick from. Without one, the answer is typed. */
  menu?: { value: string; label: string }[];
  /** What is picked at first, or stands for an empty answer. */
  defaults?: string[];
  isList?: boolean;
  isSecret?: boolean;
  /** The name of each word, if one value has several. The answer has all the words, in one flat list. */
  tuple?: string[];
}

/** Whoever answers. */
export interface Person {
  /** Gives no words for an empty answer, and nothing at the end of input. */
  ask(question: Question): Promise<readonly string[] | undefined>;
  /** Says why the last answer was refused. */
  tell(reason: string): void;
}

export function whichQuestion(elements: readonly ElementDescription[]): Question {
  const width = Math.max(...elements.map(({ name }) => name.length));
  return {
    text: elements.every(({ kind }) => kind === "command") ? "Which command?" : "Which one?",
    menu: elements.map((element) => ({
      value: element.name,
      label: escapeControls(`${element.name.padEnd(width)}  ${proseOf(element)}`.trimEnd()),
    })),
  };
}

export function flagQuestion(flag: ElementDescription): Question {
  const ask = (question: string) => escapeControls(`${proseOf(flag)} ${question}`.trimStart());
  if (!flag.negatable) return { text: ask(`Go on with ${flag.name}? (y/N)`) };
  const defaults = flag.default === undefined ? undefined : [readBoolean(flag.default) ? "yes" : "no"];
  return { text: ask(`Use ${flag.name}? (y/n)`), defaults };
}

export function valueQuestion(element: ElementDescription): Question {
  const { name, secret, repeatable, optionalValue, separator } = element;
  const prose = proseOf(element).replace(/(?<!\.)\.$/, "");
  // Several items are ticked in a menu. If they are typed, a separator lets them share one line.
  const menu = menuOf(element);
  const isList = separator ? !!menu : repeatable;
  if (optionalValue && !isList) menu?.push({ value: "", label: "(no value)" });
  const notes = [...prose ? [name] : [], ...notesOn(element, !!menu)];
  return {
    text: escapeControls((prose || name) + (notes.length ? ` (${notes.join("; ")})` : "")),
    menu,
    // The empty answer is taken: it gives the option with no value.
    defaults: optionalValue && !menu ? undefined : defaultsOf(element, !!menu),
    isList,
    isSecret: secret,
    tuple: tupleOf(element),
  };
}

function menuOf({ choices, secret, format }: ElementDescription): Question["menu"] {
  // A menu would show which secret was picked. The choices of a map are only its values, so the keys must be typed.
  if (secret || format === "key=value") return undefined;
  return choices?.map((value) => ({ value, label: escapeControls(value) }));
}

/** How to answer. */
function notesOn(element: ElementDescription, hasMenu: boolean): string[] {
  const { format, separator, repeatable, wordCount, optionalValue, preset, secret } = element;
  const notes: string[] = [];
  if (!hasMenu) {
    if (format) notes.push(describeAllowed(secret ? { format } : element));
    if (separator) notes.push(`separated by ${quote(separator)}`);
    else if (repeatable && !wordCount) notes.push("one a line, then an empty line");
  }
  if (optionalValue && preset !== undefined && !secret) notes.push(`no value means ${preset}`);
  else if (optionalValue && !hasMenu) notes.push("may be empty");
  return notes;
}

function defaultsOf(element: ElementDescription, hasMenu: boolean): string[] | undefined {
  if (element.default === undefined) return undefined;
  const words = splitText(element, element.default);
  return hasMenu ? [...splitItems(element, words)] : words;
}

function tupleOf({ wordCount, placeholder = "" }: ElementDescription): string[] | undefined {
  if (!wordCount) return undefined;
  const names = splitHead(placeholder);
  // One placeholder may stand for all the words, as an argument's always does.
  if (names.length === wordCount) return names.map(escapeControls);
  return Array.from({ length: wordCount }, (_, index) => `value ${index + 1} of ${wordCount}`);
}

/** Brackets, which may hold others, with the space before them. */
const BRACKETED = / ?\[(?:[^[\]]|\[[^[\]]*\])*\]/g;

/** The description on one line, without its tags. */
function proseOf({ description = "" }: ElementDescription): string {
  return description.replace(/\s+/g, " ")
    .replace(BRACKETED, (text) => Object.keys(readTags(text)).length ? "" : text)
    .replace(/(?<=^|[^.]\.|[?!])\.$/, "").trim();
}
