import type { Element } from "./grammar.ts";
import { splitAtSpaces } from "./words.ts";

export type Tags = Pick<Element, "default" | "env" | "choices">;

/** Adds `[default: …]`, `[env: …]` and `[choices: …]` to `tags`. The first of each kind counts. */
export function readTags(prose: string, tags: Tags = {}): Tags {
  const lastBracket = prose.lastIndexOf("]");
  for (let start = prose.indexOf("["); start >= 0 && start < lastBracket; start = prose.indexOf("[", start + 1)) {
    const opening = prose.slice(start + 1, start + 10).toLowerCase();
    const name = opening.slice(0, opening.indexOf(": ") + 1);
    if (name !== "default:" && name !== "env:" && name !== "choices:") continue;

    let end = start;
    for (let depth = 1; depth && end < lastBracket;) {
      const character = prose[++end];
      depth += character === "[" ? 1 : character === "]" ? -1 : 0;
    }
    const value = prose.slice(start + name.length + 2, end);
    start = end;
    if (name === "default:") tags.default ??= value;
    else if (name === "env:") tags.env ??= splitAtSpaces(value.replaceAll("=", " "))[0];
    else tags.choices ??= splitChoices(value);
  }
  return tags;
}

function splitChoices(list: string): string[] | undefined {
  const choices: string[] = [];
  for (const choice of list.split(list.includes(",") ? "," : " ")) if (choice.trim()) choices.push(choice.trim());
  return choices.length ? choices : undefined;
}
