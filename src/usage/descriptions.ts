import { expandTabs, isHeading } from "../text/lines.ts";
import type { Position } from "../text/position.ts";
import { startsLowerCase } from "../text/words.ts";
import type { Section } from "./section.ts";
import { readArgumentSignature, readOptionSignature, type Signature } from "./signature.ts";
import { readTags } from "./tags.ts";

/** A described option or argument, with the wrapped lines of its prose joined. */
export interface Description extends Position {
  /** Its first line, without the indent. */
  text: string;
  signature: Signature;
  prose: string;
  lastLine: number;
  indent: number;
  /** How far the prose is indented, once there is some. */
  proseIndent: number;
  /** It may as well be a wrapped line of the paragraph above it. */
  isDoubtful: boolean;
}

/** A line that is not blank. */
interface Line {
  /** Without its indent, and with its tabs expanded. */
  text: string;
  indent: number;
  followsBlank: boolean;
  /** What it would describe, if it opened a description. */
  signature: Signature | undefined;
}

const OPTIONS_HEADING = "options:";

/** The width of `-x, `, by which a long option is indented to line up with others. */
const SHORT_SPELLING_WIDTH = 4;

/** Finds every description outside the usage section. */
export function readDescriptions(lines: readonly string[], section: Section): Description[] {
  const descriptions: Description[] = [];
  let open: Description | undefined;
  for (let index = 0; index < lines.length; index++) {
    const source = lines[index]!;
    if (index >= section.start && index < section.end) open = undefined;
    else if (source) {
      const line = readLine(source, lines[index - 1] ?? "", open, section);
      if (open && continuesDescription(line, open, section)) {
        open.lastLine = index + 1;
        if (!open.prose) open.proseIndent = line.indent;
        open.prose += open.prose ? ` ${line.text}` : line.text;
      } else {
        const above = open || index === section.end ? "" : (lines[index - 1] ?? "").trimStart();
        const column = source.length - source.trimStart().length + 1;
        open = startDescription(line, { line: index + 1, column }, !!above && !isHeading(above));
        if (open) descriptions.push(open);
      }
    }
  }
  for (const description of descriptions) {
    if (description.prose.toLowerCase().includes("[words: ")) takeFurtherPlaceholders(description);
  }
  return descriptions;
}

/** The `<y>` of `--point <x> <y>` is prose at first. It is part of the signature only if `[words: 2]` follows. */
function takeFurtherPlaceholders(description: Description): void {
  const { text, signature, prose } = description;
  const { wordCount } = readTags(prose);
  if (!wordCount || signature.argument) return;
  description.signature = readOptionSignature(text[0] === "-" ? text : afterHeading(text), wordCount)!;
  description.prose = (description.signature.prose + prose.slice(signature.prose.length)).trimStart();
}

function readLine(source: string, above: string, open: Description | undefined, section: Section): Line {
  const expanded = expandTabs(source);
  const text = expanded.trimStart();
  const indent = expanded.length - text.length;
  const signature = above.endsWith("\\") ? undefined : readSignature(text, !!open && indent > open.indent, section);
  return { text, indent, followsBlank: !above, signature };
}

function startDescription(
  { text, indent, signature }: Line,
  { line, column }: Position,
  followsProse: boolean,
): Description | undefined {
  if (!signature) return undefined;
  const { prose } = signature;
  const proseIndent = prose ? indent + text.length - prose.length : Infinity;
  const isDoubtful = followsProse && text[0] === "-" && !text.includes("  ");
  return { text, signature, prose, indent, proseIndent, isDoubtful, line, lastLine: line, column };
}

function continuesDescription(line: Line, open: Description, section: Section): boolean {
  const { text, indent } = line;
  if (indent > open.indent) return !line.signature || isWrapped(line, open);
  if (line.signature || line.followsBlank) return false;
  if (text[0] === "[") return true;
  return (indent === open.indent || indent > section.margin) && isProse(text);
}

/** A line that is `deeper` than the description above can only describe an option that it starts with. */
function readSignature(text: string, deeper: boolean, section: Section): Signature | undefined {
  if (text[0] === "-") return readOptionSignature(text);
  if (deeper) return undefined;
  const signature = readArgumentSignature(text);
  // A word in capitals may as well be a heading.
  if (signature && signature.argument !== "OPTIONS" && hasToken(section, signature.argument!)) return signature;
  const rest = afterHeading(text);
  return rest ? readOptionSignature(rest) : undefined;
}

/** `Options: -a  All` → `-a  All`. It is empty for a line with no such heading. */
function afterHeading(text: string): string {
  const heading = text.toLowerCase().indexOf(OPTIONS_HEADING);
  return heading < 0 ? "" : text.slice(heading + OPTIONS_HEADING.length).trimStart();
}

function hasToken(section: Section, word: string): boolean {
  section.words ??= new Set(section.forms.flatMap((form) => form.tokens.map((token) => token.text)));
  return section.words.has(word);
}

function isProse(text: string): boolean {
  return !isHeading(text) && !text.includes("  ");
}

/** Tells prose that happens to start with an option from a long option that is indented to line up. */
function isWrapped({ text, indent, followsBlank }: Line, above: Description): boolean {
  // Nothing wraps onto the first line of a paragraph.
  const reachesProse = !followsBlank && indent >= above.proseIndent;
  if (text.includes("  ")) return reachesProse && indent > above.indent + SHORT_SPELLING_WIDTH;
  const [first, second, third] = text.split(" ", 3);
  const readsAsSentence = !!third && !first!.includes("=") && startsLowerCase(second!) && startsLowerCase(third);
  return reachesProse || readsAsSentence;
}
