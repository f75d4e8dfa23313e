import { markExamples } from "../text/examples.ts";
import { expandTabs, indentOf, isHeading, splitLines } from "../text/lines.ts";
import { readDescriptions } from "../usage/descriptions.ts";
import type { Element } from "../usage/grammar.ts";
import { readSection } from "../usage/section.ts";
import { throwerFor } from "../usage/throw_at.ts";

/** What a usage text says apart from its usage section and the descriptions of `elements`. */
export function proseOf(text: string, elements: readonly Element[]): string {
  const lines = splitLines(text);
  const section = readSection(lines, throwerFor(lines));
  const kept: (string | undefined)[] = lines.map(expandTabs);
  kept.fill(undefined, section.start, section.end);
  for (const { line, lastLine } of readDescriptions(lines, section)) {
    if (elements.some((element) => element.line === line)) kept.fill(undefined, line - 1, lastLine);
  }

  // A heading with nothing left under it goes too.
  const isBare = (line: string, index: number) => {
    const next = kept.findIndex((below, place) => place > index && below !== "");
    const survivor = kept.slice(index + 1).find(Boolean);
    return line.endsWith(":") && isHeading(line.trim()) && next >= 0 && kept[next] === undefined &&
      (!survivor || indentOf(survivor) <= indentOf(line));
  };
  const rest = kept.flatMap((line, index) =>
    line === undefined ? index === section.start ? "" : [] : isBare(line, index) ? [] : line
  );
  const margin = rest.reduce(
    (least, line) => line ? Math.min(least, indentOf(line)) : least,
    section.margin,
  );
  return rest.map((line) => line.slice(margin)).join("\n").replace(/\n{3,}/g, "\n\n").replace(/^\n+|\n+$/g, "");
}

/** Takes what stands under an Examples heading out of prose. Its layout matters. */
export function splitExamples(prose: string): { rest: string; examples: string[] } {
  const lines = prose.split(/\r?\n/).map((line) => expandTabs(line).trimEnd());
  const marks = markExamples(lines);
  const under = lines.filter((_, index) => marks[index] === "under");
  const examples = under.join("\n").replace(/^\n+|\n+$/g, "");
  const rest = lines.map((line, index) => marks[index] ? "" : line).join("\n").replace(/^\n+|\n+$/g, "");
  return examples ? { rest, examples: examples.split("\n") } : { rest: prose, examples: [] };
}

/** A paragraph that may be refilled, or lines whose layout matters. */
export interface Block {
  lines: string[];
  isVerbatim: boolean;
}

/** Splits prose at blank lines, and where indented lines, bullets or prompts start or end. */
export function blocksOf(prose: string): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  for (const line of prose.split(/\r?\n/).map((line) => expandTabs(line).trimEnd())) {
    const isVerbatim = /^( |[-*$] )/.test(line);
    if (!line) open = undefined;
    else if (open?.isVerbatim === isVerbatim) open.lines.push(line);
    else blocks.push(open = { lines: [line], isVerbatim });
  }
  return blocks;
}
