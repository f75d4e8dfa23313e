import type { Element } from "../../src/usage/grammar.ts";
import { readTags, type Tags, VALUED_TAGS } from "../../src/usage/tags.ts";

/** Where the tags that shape an element start and end in its prose. Of each kind, only the first does. */
export function workingTags(prose: string, element: Element): [start: number, end: number][] {
  const spans: [number, number][] = [];
  const seen = new Set<string>();
  const lastBracket = prose.lastIndexOf("]");
  const opening = /\[(\w+)(?:: |\])/g;
  for (let found; (found = opening.exec(prose)) && found.index < lastBracket;) {
    const start = found.index;
    const isValued = found[0].endsWith(" ") && VALUED_TAGS.includes(found[1]!.toLowerCase());
    const end = (isValued ? balancingBracket(prose, start, lastBracket) : prose.indexOf("]", start)) + 1;
    // A tag inside a value is part of that value. One inside other brackets has its own turn.
    if (isValued) opening.lastIndex = end;
    else if (prose.lastIndexOf("[", end - 1) > start) continue;

    const [field] = Object.entries(readTags(prose.slice(start, end))).find(([, value]) => value !== undefined) ?? [];
    if (!field || seen.has(field)) continue;
    seen.add(field);
    if (hasEffect(field as keyof Tags, element)) spans.push([start, end]);
  }
  return spans;
}

function balancingBracket(prose: string, start: number, lastBracket: number): number {
  let end = start;
  for (let depth = 1; depth && end < lastBracket;) {
    const character = prose[++end];
    if (character === "[") depth++;
    if (character === "]") depth--;
  }
  return end;
}

function hasEffect(field: keyof Tags, element: Element): boolean {
  if (field === "range") return (element.min ?? element.max) !== undefined;
  return element[field === "isHidden" ? "hidden" : field] !== undefined;
}
