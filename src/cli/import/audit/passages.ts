// Finds the words that a help spends on an option or an argument, by nearness alone.
import { indentOf } from "../../../text/lines.ts";
import type { HelpLine, OptionBlock } from "../model.ts";

export interface Passage {
  line: number;
  lastLine: number;
  /** The rest of the first line, after the spellings. */
  afterName: string;
  /** That, and the lines below it, in one line. */
  text: string;
}

/** The spellings that open a line, behind any bullet, frame or quote. */
const OPENING = /^[^\w[(<"'-]*(?:- )?((?:--?(?:\[no-?\])?[\w?][\w.-]*`?(?:(?: ?[,|/] *| or | +)`?(?=--?\w))?)+),?/;
const HEADING = /^ *(\S+ ){0,4}\S+:$/;
/** A long spelling is indented by this much, to line up with those after a short one. */
const ALIGNMENT = 4;

/** The spellings that open a line, and the rest of it. */
export function openingOf(text: string): { spellings: string[]; rest: string } | undefined {
  const found = OPENING.exec(text);
  const spellings = found?.[1]?.replace(/\[no-?\]/g, "").match(/--?[\w?]([\w.-]*\w)?/g);
  return spellings ? { spellings, rest: text.slice(found![0].length) } : undefined;
}

export function optionPassages(
  help: readonly HelpLine[],
  bySpelling: ReadonlyMap<string, OptionBlock>,
): Map<OptionBlock, Passage> {
  // Wrapped prose may start with an option too, but further from the margin.
  const starts = new Map<OptionBlock, number[]>();
  help.forEach(({ text }, index) => {
    const option = openingOf(text)?.spellings.map((each) => bySpelling.get(each)).findLast(Boolean);
    if (!option || help[index - 1]?.text.endsWith(" \\")) return;
    const earlier = starts.get(option);
    const gain = earlier ? indentOf(help[earlier[0]!]!.text) - indentOf(text) : Infinity;
    if (gain > ALIGNMENT) starts.set(option, [index]);
    else if (gain === 0) earlier!.push(index);
  });
  const taken = new Set([...starts.values()].flat());
  const passageFrom = (start: number) => {
    const { text } = help[start]!;
    const opensNext = (index: number) =>
      taken.has(index) || !!openingOf(help[index]!.text) && indentOf(help[index]!.text) <= indentOf(text) + ALIGNMENT;
    return passageAt(help, start, openingOf(text)!.rest, opensNext);
  };
  return new Map([...starts].map(([option, indexes]) => {
    const all = indexes.map(passageFrom);
    return [option, { ...all[0]!, text: all.map(({ text }) => text).join(" ") }];
  }));
}

/** It ends where the next one opens, or where the text comes back to the margin. */
export function passageAt(
  help: readonly HelpLine[],
  start: number,
  afterName: string,
  opensNext: (index: number) => boolean,
): Passage {
  const margin = indentOf(help[start]!.text);
  let end = start + 1;
  for (; end < help.length && !opensNext(end); end++) {
    const { text } = help[end]!;
    const isApart = !help[end - 1]!.text || HEADING.test(text);
    if (text && indentOf(text) < margin + Number(isApart)) break;
  }
  const text = [afterName, ...help.slice(start + 1, end).map((each) => each.text)].join(" ");
  return { line: help[start]!.line, lastLine: help[end - 1]!.line, afterName, text: text.replace(/\s+/g, " ").trim() };
}
