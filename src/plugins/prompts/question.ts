// Puts what is missing into words. Every text of a question is safe to print.
import type { ElementDescription } from "../../../lib/plugin.ts";
import { escapeControls } from "../../text/quote.ts";
import { splitAtSpaces } from "../../text/words.ts";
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
  const { name, choices, secret, repeatable, optionalValue } = element;
  const prose = proseOf(element).replace(/(?<!\.)\.$/, "");
  // A menu would show which secret was picked.
  const menu = secret ? undefined : choices?.map((value) => ({ value, label: escapeControls(value) }));
  if (optionalValue && !repeatable) menu?.push({ value: "", label: "(no value)" });
  const notes = [
    ...prose ? [name] : [],
    ...repeatable && !menu ? ["one a line, then an empty line"] : [],
    ...optionalValue && !menu ? ["may be empty"] : [],
  ];
  return {
    text: escapeControls((prose || name) + (notes.length ? ` (${notes.join("; ")})` : "")),
    menu,
    // The empty answer is taken: it gives the option with no value.
    defaults: optionalValue && !menu ? undefined : defaultsOf(element),
    isList: repeatable,
    isSecret: secret,
  };
}

function defaultsOf({ default: written, repeatable }: ElementDescription): string[] | undefined {
  if (written === undefined) return undefined;
  return repeatable ? splitAtSpaces(written) : [written];
}

/** Brackets, which may hold others, with the space before them. */
const BRACKETED = / ?\[(?:[^[\]]|\[[^[\]]*\])*\]/g;

/** The description on one line, without its tags. */
function proseOf({ description = "" }: ElementDescription): string {
  return description.replace(/\s+/g, " ")
    .replace(BRACKETED, (text) => Object.keys(readTags(text)).length ? "" : text)
    .replace(/(?<=^|[^.]\.|[?!])\.$/, "").trim();
}
