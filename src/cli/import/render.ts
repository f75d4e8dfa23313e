// Lays out the usage text, so that our reader takes descriptions for descriptions and prose for prose.
import { negate } from "../../usage/negation.ts";
import { tagsOf } from "./facts.ts";
import { withoutFalseTags } from "./false_tags.ts";
import { type ArgumentBlock, type Block, nameOf, type OptionBlock } from "./model.ts";
import { type Line, optionText, type Part, partText } from "./pattern.ts";

const WIDTH = 100;
const INDENT = "  ";
const GAP = "  ";
/** A longer head has its prose on the next line. */
const WIDEST_HEAD = 30;
/** Nearer to the margin, a wrapped line that starts with an option would be a description. */
const NARROWEST_HEAD = 8;

export function renderUsage(
  program: string,
  lines: readonly Line[],
  intro: readonly Block[],
  body: readonly Block[],
): string {
  const usage = lines.flatMap(({ parts }) => fill(INDENT + program, parts.flatMap(piecesOf), `${INDENT}    `, program));
  const sections = [renderBlocks(intro), ["Usage:", ...usage].join("\n"), renderBlocks(body)];
  return `${sections.filter(Boolean).join("\n\n")}\n`;
}

/** A group that no line could hold may wrap between its own groups. */
function piecesOf(part: Part): string[] {
  const text = partText(part);
  return text.length > WIDTH / 2 ? text.split(/(?<=[\])|]) (?=[[(-])/) : [text];
}

/** Adds pieces to a line, and wraps between them. No wrapped line starts with the word `neverFirst`. */
function fill(start: string, pieces: readonly string[], indent: string, neverFirst?: string): string[] {
  const lines = [start];
  for (const piece of pieces) {
    const last = lines.at(-1)!;
    if (!last.trim()) lines[lines.length - 1] = last + piece;
    else if (last.length + piece.length < WIDTH || piece === neverFirst) lines[lines.length - 1] = `${last} ${piece}`;
    else lines.push(indent + piece);
  }
  return lines;
}

export function renderBlocks(blocks: readonly Block[]): string {
  const widths = blocks.flatMap((block) => block.kind === "text" ? [] : [headOf(block).length]);
  const width = widths.reduce((widest, each) => each <= WIDEST_HEAD ? Math.max(widest, each) : widest, NARROWEST_HEAD);
  const lines = blocks.flatMap((block, index) => {
    if (block.kind !== "text") return renderDescription(block, width);
    const followsDescription = index > 0 && blocks[index - 1]!.kind !== "text";
    return [...followsDescription ? [""] : [], asProse(withoutFalseTags(block.text), true)];
  });
  return lines.map((line) => line.trimEnd()).join("\n").replace(/\n{3,}/g, "\n\n").replace(/^\n+|\n+$/g, "");
}

function renderDescription(block: OptionBlock | ArgumentBlock, width: number): string[] {
  const margin = " ".repeat(INDENT.length + width + GAP.length);
  const written = withoutFalseTags(block.prose.join("\n"), block.facts).split("\n");
  const prose = written.map((text, index) => margin + asProse(text, index > 0 && !written[index - 1]));
  const lines = [...prose.slice(0, -1), ...fill(prose.at(-1)!, tagsOf(block.facts), margin)];
  const head = INDENT + headOf(block);
  if (head.length + GAP.length <= margin.length) {
    return [head.padEnd(margin.length) + lines[0]!.trimStart(), ...lines.slice(1)];
  }
  const first = lines[0]!.trim();
  return first ? [head, margin + asProse(first, true), ...lines.slice(1)] : [head];
}

function headOf(block: OptionBlock | ArgumentBlock): string {
  if (block.kind === "argument") return block.name;
  const { spellings, shortNegation, facts } = block;
  const name = nameOf(block);
  if (shortNegation) return `${spellings.join(", ")} / ${shortNegation}, ${negate(name)}`;
  const others = spellings.slice(0, -1).map((each) => block.negatable ? optionText(block, each) : each);
  return [...others, optionText(block, name)].join(", ") + (facts.repeats ? "..." : "");
}

/** Quotes what would open a description, or keep the next line from opening one. */
function asProse(text: string, mayOpenDescription: boolean): string {
  const safe = text.replace(/\S*\\$/, (word) => `\`${word}\``);
  if (!mayOpenDescription) return safe;
  return safe.replace(/(^\s*|options:\s*)(--?[^\s>-]\S*)/gi, "$1`$2`").replace(/^(\s*)(usage:)/i, "$1`$2`");
}
