import type { Element } from "./grammar.ts";
import { splitAtSpaces } from "./words.ts";

export type Tags = Pick<Element, "default" | "env" | "choices">;

/** Reads `[default: …]`, `[env: …]` and `[choices: …]`. The first of each kind counts. */
export function readTags(prose: string): Tags {
  const tags: Tags = {};
  const lastBracket = prose.lastIndexOf("]");
  for (let start = prose.indexOf("["); start >= 0 && start < lastBracket; start = prose.indexOf("[", start + 1)) {
    const opening = prose.slice(start + 1, start + 10).toLowerCase();
    const name = ["default", "env", "choices"].find((name) => opening.startsWith(`${name}: `));
    if (!name) continue;

    let end = start;
    for (let depth = 1; depth && end < lastBracket;) {
      const character = prose[++end];
      depth += character === "[" ? 1 : character === "]" ? -1 : 0;
    }
    const value = prose.slice(start + name.length + 3, end);
    start = end;
    if (name === "default") tags.default ??= value;
    else if (name === "env") tags.env ??= splitAtSpaces(value.replaceAll("=", " "))[0];
    else {
      const choices = value.split(value.includes(",") ? "," : " ").map((choice) => choice.trim()).filter(Boolean);
      if (choices.length) tags.choices ??= choices;
    }
  }
  return tags;
}
