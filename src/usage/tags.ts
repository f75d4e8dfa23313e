import type { Element } from "./grammar.ts";
import { splitAtSpaces } from "./strings.ts";

export type Tags = Pick<Element, "default" | "env" | "choices">;

const LONGEST_HEAD = "[default: ".length;

/** Adds `[default: …]`, `[env: …]` and `[choices: …]` to `tags`. The first of each kind counts. */
export function readTags(prose: string, tags: Tags = {}): Tags {
  const lastBracket = prose.lastIndexOf("]");
  for (let start = prose.indexOf("["); start >= 0 && start < lastBracket; start = prose.indexOf("[", start + 1)) {
    const head = prose.slice(start + 1, start + LONGEST_HEAD).toLowerCase();
    const name = head.slice(0, head.indexOf(": ") + 1);
    if (name !== "default:" && name !== "env:" && name !== "choices:") continue;

    let end = start;
    for (let depth = 1; depth && end < lastBracket;) {
      const character = prose[++end];
      if (character === "[") depth++;
      if (character === "]") depth--;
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
  const choices = list.split(list.includes(",") ? "," : " ").map((choice) => choice.trim()).filter(Boolean);
  return choices.length ? choices : undefined;
}
