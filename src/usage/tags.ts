import { splitAtSpaces } from "../text/words.ts";
import type { Element } from "./grammar.ts";

export interface Tags extends Pick<Element, "default" | "env" | "choices" | "type" | "deprecated" | "secret"> {
  /** As written. It means something only beside a type. */
  range?: string;
  isHidden?: boolean;
}

const VALUED = ["default", "env", "choices", "type", "range", "deprecated"];
const BARE = ["hidden", "secret", "deprecated"];
const LONGEST_HEAD = "[deprecated: ".length;

/** Reads `[default: …]`, `[hidden]` and their like. The first of each kind counts. */
export function readTags(prose: string): Tags {
  const tags: Tags = {};
  const lastBracket = prose.lastIndexOf("]");
  for (let start = prose.indexOf("["); start >= 0 && start < lastBracket; start = prose.indexOf("[", start + 1)) {
    const head = prose.slice(start + 1, start + LONGEST_HEAD).toLowerCase();
    const bare = head.slice(0, Math.max(head.indexOf("]"), 0));
    if (BARE.includes(bare)) addBareTag(tags, bare);
    const name = head.slice(0, Math.max(head.indexOf(": "), 0));
    if (!VALUED.includes(name)) continue;

    let end = start;
    for (let depth = 1; depth && end < lastBracket;) {
      const character = prose[++end];
      if (character === "[") depth++;
      if (character === "]") depth--;
    }
    addTag(tags, name, prose.slice(start + `[${name}: `.length, end));
    start = end;
  }
  return tags;
}

function addBareTag(tags: Tags, name: string): void {
  if (name === "hidden") tags.isHidden = true;
  else if (name === "secret") tags.secret = true;
  else tags.deprecated ??= true;
}

function addTag(tags: Tags, name: string, value: string): void {
  if (name === "default") tags.default ??= value;
  else if (name === "env") tags.env ??= splitAtSpaces(value.replaceAll("=", " "))[0];
  else if (name === "choices") tags.choices ??= splitChoices(value);
  else if (name === "range") tags.range ??= value;
  else if (name === "deprecated") tags.deprecated ??= value.trim() || true;
  else if (value === "integer" || value === "number") tags.type ??= value;
}

function splitChoices(list: string): string[] | undefined {
  const choices = list.split(list.includes(",") ? "," : " ").map((choice) => choice.trim()).filter(Boolean);
  return choices.length ? choices : undefined;
}
