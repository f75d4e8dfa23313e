// Keeps foreign prose from being read as one of our tags.
import { readTags } from "../../usage/tags.ts";
import { endOfBracket } from "./brackets.ts";
import type { Facts } from "./model.ts";

const OPENINGS = /\[(?=(format|separator|words|preset|range):(\s|$))/gi;
/** Other libraries mean by these what we do, but one that we have not checked may clash with a format or a list. */
const CLASHING_OPENINGS = /\[(?=(default|choices|type):(\s|$))/gi;

/** `[format: size]` → `(format: size)`. `facts` are those of the element that the prose describes. */
export function withoutFalseTags(prose: string, { format, separator, wordCount, preset }: Facts = {}): string {
  const patterns = format || separator || wordCount || preset ? [OPENINGS, CLASHING_OPENINGS] : [OPENINGS];
  const characters = prose.split("");
  for (const { index } of patterns.flatMap((pattern) => [...prose.matchAll(pattern)])) {
    const end = endOfBracket(prose, index);
    // Without an end of its own, it would take that of a later tag.
    if (end && !Object.keys(readTags(prose.slice(index, end).replace(/\s*\n\s*/g, " "))).length) continue;
    characters[index] = "(";
    if (end) characters[end - 1] = ")";
  }
  return characters.join("");
}
