import type { Element, Grammar } from "../../usage/grammar.ts";
import { occurrences, sureElements } from "../../usage/occurrences.ts";
import { readBoolean } from "../../usage/strings.ts";
import { readTags } from "../../usage/tags.ts";
import { error, type Finding, note } from "./finding.ts";

/** Several words, as in `(default: the current folder)`, describe a default that no tag could give. */
const PROSE_DEFAULT = /\(default:? +("[^"]*"|[^\s)]+)\)/i;

export function idleDefaults({ elements, lines }: Grammar): Finding[] {
  const uses = lines.map(({ pattern }) => ({ sure: sureElements(pattern), possible: occurrences(pattern) }));
  const isRequired = (element: Element) =>
    uses.every(({ sure, possible }) => sure.has(element) || !possible.has(element));

  return elements.flatMap((element) => {
    const { name, description = "", placeholder } = element;
    const never = `the default of ${name} is never applied`;
    if (element.default !== undefined) {
      if (!isRequired(element)) return [];
      return [note("idle-default", element, `${never}: it is required wherever it stands; put it in [ ]`)];
    }
    const tagged = readTags(description).default;
    if (tagged !== undefined) {
      if (readBoolean(tagged) === false) return [];
      return [error("flag-tag", element, `${never}: it is a flag; give it a placeholder, or write --[no-]`)];
    }
    // Beside an optional value, it tells what the bare option means.
    const value = placeholder && !element.optionalValue &&
      PROSE_DEFAULT.exec(description)?.[1]?.replace(/^"(.*)"$/, "$1");
    if (!value) return [];
    return [
      note("prose-default", element, `the default of ${name} is only prose; to apply it, write [default: ${value}]`),
    ];
  });
}
