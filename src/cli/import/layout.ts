import { isHeading } from "../../text/lines.ts";
import type { Block, OptionBlock } from "./model.ts";

const BLANK: Block = { kind: "text", text: "" };
/** The `name/1.2.3` or `name 1.2.3` that some libraries print first. */
const BANNER = /^\S+[ /]v?\d+\.\d+\S*$/;

/** Puts what says what the tool does above the usage lines, as a router takes its summary from there. */
export function arrange(
  before: Block[],
  after: Block[],
  undescribed: OptionBlock[],
): { intro: Block[]; body: Block[] } {
  const above = before.filter((block) => block.kind !== "text" || !BANNER.test(block.text));
  const introEnd = endOf(above, isPlain);
  let intro = above.slice(0, introEnd);
  let body = [...above.slice(introEnd), BLANK, ...after];
  if (intro.every(isBlank)) {
    body = body.slice(endOf(body, isBlank));
    const end = endOf(body, (block) => isPlain(block) && !isBlank(block));
    const isAboutHelp = body[0]?.kind === "text" && body[0].text.includes("--help");
    // Directly above a description, it is a heading.
    if (!isAboutHelp && (body[end]?.kind !== "option" || end > 1)) {
      intro = body.slice(0, end).map((block) => block.kind === "text" ? { ...block, text: block.text.trim() } : block);
      body = body.slice(end);
    }
  }
  const title = undescribed.length && body.some(isOption) ? [heading("Other options:")] : [];
  return { intro, body: withHeading([...body, BLANK, ...title, ...undescribed]) };
}

function withHeading(body: Block[]): Block[] {
  const first = body.findIndex(isOption);
  const above = body.slice(0, Math.max(first, 0)).findLast((block) => !isBlank(block));
  const hasHeading = above?.kind === "text" && /:$|^[^.]*(options|flags)$/i.test(above.text);
  return first < 0 || hasHeading ? body : [...body.slice(0, first), BLANK, heading("Options:"), ...body.slice(first)];
}

function heading(text: string): Block {
  return { kind: "text", text };
}

function endOf(blocks: readonly Block[], belongs: (block: Block) => boolean): number {
  const end = blocks.findIndex((block) => !belongs(block));
  return end < 0 ? blocks.length : end;
}

function isOption({ kind }: Block): boolean {
  return kind === "option";
}

function isBlank(block: Block): boolean {
  return block.kind === "text" && !block.text;
}

function isPlain(block: Block): boolean {
  return block.kind === "text" && !(isHeading(block.text) && /^\S+( \S+){0,3}:$/.test(block.text)) &&
    !/^[A-Z ]+$/.test(block.text);
}
