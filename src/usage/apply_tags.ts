import { quote, show } from "../text/quote.ts";
import { isNumeric, numberIn } from "./allowed.ts";
import type { Description } from "./descriptions.ts";
import type { Element } from "./grammar.ts";
import { readTags } from "./tags.ts";
import type { ThrowAt } from "./throw_at.ts";

/** Gives an element its description, and what the tags there say. */
export function applyTags(element: Element, { prose, line, lastLine }: Description, throwAt: ThrowAt): void {
  const tags = readTags(element.description = prose);
  element.default = tags.default;
  element.env = tags.env;
  if (tags.furtherEnv) element.furtherEnv = tags.furtherEnv;
  if (tags.isHidden) element.hidden = [line, lastLine];
  if (tags.deprecated) element.deprecated = tags.deprecated;
  if (tags.secret) element.secret = true;
  if (!element.placeholder) return;
  element.choices = tags.choices;
  if (tags.type) element.type = tags.type;
  if (tags.format) element.format = tags.format;
  if (tags.separator) element.separator = tags.separator;
  if (tags.wordCount) element.wordCount = tags.wordCount;
  if (tags.preset !== undefined) element.preset = tags.preset;
  if (tags.range !== undefined && isNumeric(element)) applyRange(element, tags.range, throwAt);
}

function applyRange(element: Element, range: string, throwAt: ThrowAt): void {
  const { name, format } = element;
  const ends = range.split("..").map((end) => end.trim());
  const [min, max] = ends.map((end) => end ? numberIn({ format }, end) ?? NaN : undefined);
  // `1...5` would otherwise end at .5.
  const isWellFormed = ends.length === 2 && ends.some(Boolean) && !range.includes("...");
  if (!isWellFormed || !((min ?? -Infinity) <= (max ?? Infinity))) {
    const [low, high] = format === "duration" ? ["1s", "8h"] : format === "size" ? ["1kB", "8MiB"] : ["1", "8"];
    const examples = `${low}..${high}, ${low}.. or ..${high}`;
    throwAt(`the range of ${show(name)} must be like ${examples}, not ${quote(range)}`, element);
  }
  Object.assign(element, { min, max });
}
