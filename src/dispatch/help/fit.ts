// Fits a text that an author wrote to the width of a terminal. Only white space changes.
import { columnsOf } from "../../text/columns.ts";
import { type Block, overflows, passagesOf, readBlocks, wordsOf } from "./blocks.ts";
import { patternBonds } from "./bonds.ts";
import { LEAST_ROOM, makeRoom } from "./make_room.ts";
import type { Style } from "./style.ts";
import { wrap } from "./wrap.ts";

const HANGING = 4;

/** Wraps the lines that are too long for a terminal. In a pipe, the text stays as it is. */
export function fitText(text: string, { isTerminal, width }: Style): string {
  if (!isTerminal) return text;
  return makeRoom(readBlocks(text), width).flatMap((block) => {
    const { kind, lines } = block;
    if (!overflows(block, width)) return lines.map(({ written }) => written);
    const fitted = kind === "usage" ? [fitUsage(block, width)] : fitProse(block, width);
    const end = lines[0]!.written.endsWith("\r") ? "\r" : "";
    return fitted.flatMap((each) => each.split("\n")).map((line) => line.endsWith("\r") ? line : line + end);
  }).join("\n");
}

/** A usage line goes on under the first word after the program's name. */
function fitUsage({ lines, head, body }: Block, width: number): string {
  const start = columnsOf(head);
  const afterProgram = start + columnsOf(body.split(" ", 1)[0]!) + 1;
  const column = width - afterProgram < LEAST_ROOM ? Math.min(afterProgram, lines[0]!.indent + HANGING) : afterProgram;
  const pattern = [body.trimEnd(), ...lines.slice(1).map(wordsOf)].join(" ");
  return head + wrap(pattern, column, width, { start, bonds: patternBonds });
}

function fitProse({ kind, lines, head, body }: Block, width: number): string[] {
  const first = lines[0]!;
  const column = lines[1]?.indent ?? columnsOf(head) + (kind === "label" ? HANGING : 0);
  return passagesOf(lines).flatMap((passage) => {
    const overflow = passage.findIndex(({ columns }) => columns > width);
    if (overflow < 0) return passage.map(({ written }) => written);
    const [opening, ...others] = passage.slice(overflow);
    const lead = opening === first ? head : " ".repeat(column);
    const words = [opening === first ? body.trimEnd() : wordsOf(opening!), ...others.map(wordsOf)].join(" ");
    return [
      ...passage.slice(0, overflow).map(({ written }) => written),
      lead + wrap(words, column, width, { start: columnsOf(lead) }),
    ];
  });
}
