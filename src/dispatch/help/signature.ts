import type { Element } from "../../usage/grammar.ts";
import { negate } from "../../usage/option_word.ts";
import type { ElementDescription } from "../api/description.ts";

/** `-s, --speed=<kn>`, `--[no-]color`, `<file>` */
export function signatureOf(
  { kind, name, spellings, placeholder, optionalValue, negatable }: Element | ElementDescription,
): string {
  if (kind !== "option") return name;
  const negations = negatable ? spellings.map(negate).filter((negation) => spellings.includes(negation)) : [];
  const shown = spellings.filter((spelling) => !negations.includes(spelling))
    .map((spelling) => negations.includes(negate(spelling)) ? `--[no-]${spelling.slice(2)}` : spelling);
  const joint = shown.at(-1)!.startsWith("--") ? "=" : " ";
  return shown.join(", ") + (!placeholder ? "" : optionalValue ? `[=${placeholder}]` : joint + placeholder);
}
