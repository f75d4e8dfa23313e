// Finds each place where a help writes one of its options.
import { optionTextOf, type Subject } from "../audit/subject.ts";
import { USE } from "../audit/uses.ts";
import type { OptionBlock } from "../model.ts";

export interface Use {
  line: number;
  /** In an example of a whole command line, in the option's own description, or anywhere else. */
  place: "example" | "own" | "prose";
  /** The text that follows the spelling. */
  rest: string;
  /** The same command line has the option already. */
  isAgain: boolean;
}

/** What belongs to one use of an option stands within so many characters of it. */
const NEARBY = 200;

export function usesIn(subject: Subject): Map<OptionBlock, Use[]> {
  const { help, bySpelling, passages } = subject;
  const uses = new Map<OptionBlock, Use[]>();
  const scan = (text: string, line: number, placeOf: (option: OptionBlock) => Use["place"]) => {
    const lastEnd = new Map<OptionBlock, number>();
    for (const { 0: spelling, index } of text.matchAll(USE)) {
      const option = bySpelling.get(spelling);
      if (!option) continue;
      const [place, end] = [placeOf(option), index + spelling.length];
      const between = lastEnd.has(option) ? text.slice(lastEnd.get(option), index) : undefined;
      const rest = text.slice(end, end + NEARBY);
      // In prose, only `-t a -t b` is one command line.
      const isAgain = between !== undefined &&
        (place === "example" || place === "own" && /^[ =]\S*[^\s,] $/.test(between) && /^[ =]\S/.test(rest));
      lastEnd.set(option, end);
      if (!uses.has(option)) uses.set(option, []);
      uses.get(option)!.push({ line, place, rest, isAgain });
    }
  };
  for (const helpLine of help) {
    const { written, isExample } = optionTextOf(helpLine, subject);
    scan(written, helpLine.line, () => isExample ? "example" : "prose");
  }
  for (const [described, { text, line }] of passages) {
    scan(text, line, (option) => option === described ? "own" : "prose");
  }
  return uses;
}
