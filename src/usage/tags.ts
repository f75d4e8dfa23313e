import { splitAtSpaces } from "../text/words.ts";
import type { Element, Format } from "./grammar.ts";

export interface Tags extends Pick<Element, TagField> {
  /** As written. It means something only beside a type, a duration or a size. */
  range?: string;
  isHidden?: boolean;
}

type TagField =
  | "default"
  | "env"
  | "furtherEnv"
  | "choices"
  | "type"
  | "deprecated"
  | "secret"
  | "format"
  | "separator"
  | "wordCount"
  | "preset";

export const FORMATS: readonly Format[] = ["key=value", "duration", "size", "url", "path", "file", "directory"];
export const SEPARATORS = ",;:|+/&.-_@#~^*%!";

/** The tags whose value is any text. */
export const VALUED_TAGS = ["default", "env", "choices", "type", "range", "deprecated", "preset"];
/** The tags that count only with a value that we know. With any other, such as `[format: YYYY-MM-DD]`, they are prose. */
export const KEYWORD_TAGS = ["format", "separator", "words"];
export const BARE_TAGS = ["hidden", "secret", "deprecated"];
const LONGEST_HEAD = "[format: key=value]".length;

/** Reads `[default: …]`, `[hidden]` and their like. The first of each kind counts. */
export function readTags(prose: string): Tags {
  const tags: Tags = {};
  const lastBracket = prose.lastIndexOf("]");
  for (let start = prose.indexOf("["); start >= 0 && start < lastBracket; start = prose.indexOf("[", start + 1)) {
    const head = prose.slice(start + 1, start + LONGEST_HEAD).toLowerCase();
    const inside = head.slice(0, Math.max(head.indexOf("]"), 0));
    if (BARE_TAGS.includes(inside)) addBareTag(tags, inside);
    const name = head.slice(0, Math.max(head.indexOf(": "), 0));
    const valueStart = start + `[${name}: `.length;
    if (KEYWORD_TAGS.includes(name)) addKeywordTag(tags, name, prose.slice(valueStart, start + 1 + inside.length));
    if (!VALUED_TAGS.includes(name)) continue;

    let end = start;
    for (let depth = 1; depth && end < lastBracket;) {
      const character = prose[++end];
      if (character === "[") depth++;
      if (character === "]") depth--;
    }
    addTag(tags, name, prose.slice(valueStart, end));
    start = end;
  }
  return tags;
}

function addBareTag(tags: Tags, name: string): void {
  if (name === "hidden") tags.isHidden = true;
  else if (name === "secret") tags.secret = true;
  else tags.deprecated ??= true;
}

function addKeywordTag(tags: Tags, name: string, value: string): void {
  if (name === "format") {
    if (FORMATS.includes(value as Format)) tags.format ??= value as Format;
  } else if (name === "separator") {
    const mark = value[0];
    if (mark && SEPARATORS.includes(mark) && (value === mark || value === mark + mark)) tags.separator ??= value;
  } else {
    const count = parseInt(value);
    if (count > 0 && count < 100 && `${count}` === value) tags.wordCount ??= count;
  }
}

function addTag(tags: Tags, name: string, value: string): void {
  if (name === "default") tags.default ??= value;
  else if (name === "env") addVariables(tags, value);
  else if (name === "choices") tags.choices ??= splitChoices(value);
  else if (name === "range") tags.range ??= value;
  else if (name === "deprecated") tags.deprecated ??= value.trim() || true;
  else if (name === "preset") tags.preset ??= value;
  else if (value === "integer" || value === "number") tags.type ??= value;
}

/** `A, B` names two variables. In any other text only the first word counts, as clap writes `[env: TAGS=a,b]`. */
function addVariables(tags: Tags, value: string): void {
  if (tags.env !== undefined) return;
  const isList = value.includes(",") && /^ *\w+( *, *\w+)+ *$/.test(value);
  const names = splitAtSpaces(value.replaceAll(isList ? "," : "=", " "));
  tags.env = names[0];
  if (isList) tags.furtherEnv = names.slice(1);
}

function splitChoices(list: string): string[] | undefined {
  const choices = list.split(list.includes(",") ? "," : " ").map((choice) => choice.trim()).filter(Boolean);
  return choices.length ? choices : undefined;
}
