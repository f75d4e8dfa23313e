import type { Element } from "../../usage/grammar.ts";
import { negate } from "../../usage/negation.ts";
import type { ElementDescription } from "../api/description.ts";

/** `-s, --speed=<kn>`, `--[no-]color`, `--point <x> <y>`, `--tag=<t>...`, `<file>` */
export function signatureOf(element: Element | ElementDescription): string {
  const { kind, name, spellings, negatable, shortNegation, repeatable } = element;
  if (kind !== "option") return name;
  const negations = negatable ? spellings.map(negate).filter((negation) => spellings.includes(negation)) : [];
  const shown = spellings.filter((spelling) => !negations.includes(spelling) && spelling !== shortNegation)
    .map((spelling) => negations.includes(negate(spelling)) ? `--[no-]${spelling.slice(2)}` : spelling);
  const off = spellings.includes(shortNegation!) ? ` / ${shortNegation}` : "";
  return shown.join(", ") + valuePart(element, shown.at(-1) ?? "") + (repeatable ? "..." : "") + off;
}

function valuePart(
  { placeholder, optionalValue, valueMayFollow, wordCount = 1 }: Element | ElementDescription,
  after: string,
): string {
  if (!placeholder) return "";
  if (optionalValue) return valueMayFollow ? ` [${placeholder}]` : `[=${placeholder}]`;
  return (after.startsWith("--") && wordCount === 1 ? "=" : " ") + placeholder;
}
