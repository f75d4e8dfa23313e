import { sureElements } from "../../../usage/occurrences.ts";
import { error, type Finding } from "../finding.ts";
import { Prose } from "../prose.ts";
import type { Reading } from "../reading.ts";

/** `(required)`, or that word as a sentence. `(required with --key)` states a condition, and is left alone. */
const REQUIRED = /\((required|mandatory)\)|(?<=^|\. )(required|mandatory)(?=\.( |$)|$)/i;

/** Descriptions that call an element required, where each usage line does without it. */
export function proseRequired({ grammar, described, lines }: Reading): Finding[] {
  const required = new Set(grammar.lines.flatMap(({ pattern }) => [...sureElements(pattern)]));
  return [...described].flatMap(([description, element]) => {
    const found = REQUIRED.exec(description.prose);
    if (!found || required.has(element) || grammar.unusable.includes(element)) return [];
    const at = new Prose(description, lines).span(found.index, found.index + found[0].length);
    const message = `${element.name} is called required, but may be left out; name it in the usage line, outside [ ]`;
    return error("prose-required", at, message);
  });
}
