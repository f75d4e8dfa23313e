// deno-lint-ignore-file no-control-regex -- keys are control characters
// Decides what a paste means to a question: it is one answer, or it is refused. It never reaches the next question.
import type { Burst } from "../../host/burst.ts";
import type { KeyFilter } from "../../host/keyboard.ts";
import type { Question } from "./question.ts";

/** The escape sequence of a key such as an arrow, and the other keys that a menu knows. */
const MENU_KEYS = /\x1b(?:\[[\d;]*|O).|[ hjkl\p{Cc}]/gu;

/** What a line cannot show. A secret is not shown, so it may hold a tab. */
const CONTROLS = /(?![\t\n])[\p{Cc}\u2028-\u202e\u2066-\u2069]/u;

/** Stand-ins are characters for private use, counted from the first. Any that is typed gets a stand-in too. */
const STAND_INS = /[\ue000-\uf8ff]/g;
const FIRST_STAND_IN = 0xe000;

/** A longer secret would fill the screen with its mask. */
const LONGEST_MASK = 200;

/** Filters the input to one question. */
export class PasteFilter implements KeyFilter {
  readonly firstKeys?: string;
  readonly isSecret?: boolean;
  /** Why the question was closed, and must be asked again. It never quotes the paste. */
  refusal?: string;

  readonly #question: Question;
  readonly #pastedLines: string[];
  /** The parts of a secret that readline cannot hold. It gets one stand-in character for each. */
  readonly #hidden: string[] = [];

  /** The questions for the items of one list share `pastedLines`, the lines of a paste that are still to come. */
  constructor(question: Question, pastedLines: string[]) {
    this.#question = question;
    this.#pastedLines = pastedLines;
    this.isSecret = question.isSecret;
    this.firstKeys = this.#nextPastedLine();
  }

  keysFor(burst: Burst): string | undefined {
    const { text, isMarkedPaste, hasEnterAfter } = burst;
    const { menu, isList, isSecret } = this.#question;
    const content = withoutFinalBreaks(text);
    // A paste that stalled on its way goes on in a later burst.
    const continuesPaste = content !== text && /^\P{Cc}/u.test(text) && this.#hidden.some(hasLineBreak);
    const isPaste = isMarkedPaste || hasLineBreak(content) || continuesPaste;

    if (menu) {
      const isText = content.length > 1 && content.replace(MENU_KEYS, "") !== "";
      return isPaste || isText ? this.#refuse("pick with the arrow keys, as a menu takes no text") : text;
    }
    if (isPaste && CONTROLS.test(text) || !isSecret && content.length > 1 && content.includes("\t")) {
      return this.#refuse("the pasted text has a tab or another control character");
    }
    // Only a key of its own confirms a paste, and never the line break that was copied with it.
    const enter = (isPaste ? hasEnterAfter : content !== text) ? "\n" : "";
    if (isList && hasLineBreak(isMarkedPaste ? content : text)) return this.#startList(burst, content);
    if (!hasLineBreak(content) && !continuesPaste) return this.#keysForLine(content) + enter;
    return isSecret ? this.#hide(text) + enter : this.#refuse("the answer must be one line, and the paste has several");
  }

  /** Puts the hidden parts back into an answer. */
  reveal(answer: string): string {
    if (!this.#hidden.length) return answer;
    const whole = answer.replace(STAND_INS, (standIn) => this.#hidden[standIn.charCodeAt(0) - FIRST_STAND_IN]!);
    return withoutFinalBreaks(whole);
  }

  #startList({ text, isMarkedPaste, hasEnterAfter }: Burst, content: string): string | undefined {
    // An empty line ends the list, so the lines after it would belong to no answer.
    if (/^\n|\n\n/.test(content)) return this.#refuse("the pasted list has an empty line before its end");
    const lines = isMarkedPaste ? text.slice(0, content.length + 1) + (hasEnterAfter ? "\n" : "") : text;
    for (const line of lines.split(/(?<=\n)/)) this.#pastedLines.push(line);
    return this.#nextPastedLine();
  }

  #nextPastedLine(): string | undefined {
    return this.#pastedLines.shift()?.replace(/.+/, (line) => this.#keysForLine(line));
  }

  #keysForLine(line: string): string {
    if (!this.isSecret) return line;
    if (line.length > LONGEST_MASK && !CONTROLS.test(line)) return this.#hide(line);
    return line.replace(STAND_INS, (character) => this.#hide(character)).replaceAll("\t", (tab) => this.#hide(tab));
  }

  #hide(text: string): string {
    return String.fromCharCode(FIRST_STAND_IN + this.#hidden.push(text) - 1);
  }

  #refuse(reason: string): undefined {
    this.refusal = reason;
    return undefined;
  }
}

function hasLineBreak(text: string): boolean {
  return text.includes("\n");
}

function withoutFinalBreaks(text: string): string {
  let end = text.length;
  while (text[end - 1] === "\n") end--;
  return text.slice(0, end);
}
