// In a narrow terminal, moves prose that starts too far to the right to be wrapped where it stands.
import { columnsOf } from "../../text/columns.ts";
import { type Block, blockOf, type Line, overflows, passagesOf, readLine, wordsOf } from "./blocks.ts";

/** With less room than this beside a label, prose reads better below it. */
export const LEAST_ROOM = 26;
/** How much deeper than its list such prose stands: past the `-x, ` by which long options are indented. */
const BELOW_LABEL = 6;
const USUAL_INDENT = 2;
/** A move that gains no more columns than this is not worth a line. */
const LEAST_GAIN = 4;

export function makeRoom(blocks: readonly Block[], width: number): Block[] {
  // The rows whose prose shares a column are one list, and move to one indent.
  const listIndents = new Map<number, number>();
  for (const { head, lines } of blocks.filter(({ kind }) => kind === "row")) {
    const column = columnsOf(head);
    listIndents.set(column, Math.min(lines[0]!.indent, listIndents.get(column) ?? Infinity));
  }
  return familiesOf(blocks).flatMap((family) => {
    const [block, ...nested] = family as [Block, ...Block[]];
    const { kind, head, lines } = block;
    const column = columnsOf(head);
    const labelIndent = kind === "row" ? lines[0]!.indent : 0;
    const indent = Math.max((listIndents.get(column) ?? USUAL_INDENT) + BELOW_LABEL, labelIndent + USUAL_INDENT);
    const isCramped = width - column < LEAST_ROOM && column - indent > LEAST_GAIN;
    if (!isCramped || kind === "usage" || !family.some((each) => overflows(each, width))) return family;
    const moved = kind === "bullet" ? [shift(block, lines[0]!.indent - indent)] : moveProse(block, indent);
    return [...moved, ...makeRoom(nested.map((each) => shift(each, column - indent)), width)];
  });
}

/** Each block with those that stand under its words, such as a list of values in an option's description. */
function familiesOf(blocks: readonly Block[]): Block[][] {
  const families: Block[][] = [];
  for (const block of blocks) {
    const parent = families.at(-1)?.[0];
    const { text, indent } = block.lines[0]!;
    if (parent?.kind === "row" && (!text || indent >= columnsOf(parent.head))) families.at(-1)!.push(block);
    else families.push([block]);
  }
  return families;
}

/** Gives any label a line of its own, and each passage of prose one line at `indent`, which is yet to be wrapped. */
function moveProse({ kind, lines, head, body }: Block, indent: number): Block[] {
  const first = lines[0]!;
  const prose = passagesOf(lines).map((passage) =>
    " ".repeat(indent) +
    passage.map((line) => line === first && kind === "row" ? body.trimEnd() : wordsOf(line)).join(" ")
  );
  return [...kind === "row" ? [head.trimEnd()] : [], ...prose].map((text, index) =>
    blockOf(kind === "row" && !index ? "label" : "paragraph", rewrite(first, text))
  );
}

function shift(block: Block, columns: number): Block {
  const { kind, lines, head } = block;
  const outdent = (text: string) => text.replace(" ".repeat(Math.max(columns, 0)), "");
  if (kind === "verbatim" && !lines[0]!.text) return block;
  return { ...block, head: outdent(head), lines: lines.map((line) => rewrite(line, outdent(line.spaced))) };
}

/** A new line that ends as `line` does. */
function rewrite({ written }: Line, text: string): Line {
  return readLine(written.endsWith("\r") ? `${text}\r` : text);
}
