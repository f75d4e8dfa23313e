// Words of a text as JSON values. The schemas of files and of tools for agents share this.
import { splitAtSpaces } from "../../text/words.ts";
import { readNumber } from "../../usage/allowed.ts";
import type { Element } from "../../usage/grammar.ts";
import { readBoolean } from "../../usage/strings.ts";

type Typed = Pick<Element, "default" | "placeholder" | "repeatable" | "type">;

export function typedDefault(element: Typed): string | number | boolean | (string | number)[] | undefined {
  if (element.default === undefined) return undefined;
  if (!element.placeholder) return readBoolean(element.default);
  return element.repeatable
    ? splitAtSpaces(element.default).map((word) => typedWord(element, word))
    : typedWord(element, element.default);
}

export function typedWord({ type }: Typed, word: string): string | number {
  return (type && readNumber(word, type)) ?? word;
}
